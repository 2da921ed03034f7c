import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@unibranch/core";
import { enter, withHalfTheTime } from "@unibranch/core/internal";
import { expect, test } from "vitest";

/** A second copy of the built package, as a nested node_modules would hold it. */
function secondCopy() {
  const folder = mkdtempSync(join(tmpdir(), "unibranch-core-"));
  cpSync(new URL("../dist", import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const require = createRequire(join(folder, "index.js"));
  const copy = { ...require("./index.js"), ...require("./internal.js") };
  rmSync(folder, { recursive: true });
  return copy;
}

const [ours, theirs] = [{ ...core }, secondCopy()];
const ERRORS = [
  "ParseError",
  "FieldError",
  "InputError",
  "RepeatedFactorError",
  "PrecisionError",
  "LimitError",
  "InternalError",
];

test.each(ERRORS)("a %s of another copy is that error, and no other", (name) => {
  expect(theirs[name]).not.toBe(ours[name]);
  const error = new theirs[name]("message");
  const expected = name === "RepeatedFactorError" ? ["InputError", name] : [name];
  expect(ERRORS.filter((other) => error instanceof ours[other])).toEqual(expected);
  expect([error instanceof ours.UnibranchError, error instanceof Error]).toEqual([true, true]);
});

test("nothing else passes for one, and a subclass keeps its own test", () => {
  class Mine extends ours.InputError {}
  for (const value of [null, "text", new Error(), { name: "InputError", code: "input" }])
    expect(value instanceof ours.InputError).toBe(false);
  expect([
    new Mine() instanceof theirs.InputError,
    new Mine() instanceof Mine,
    new ours.InputError() instanceof Mine,
  ]).toEqual([true, true, false]);
});

test("a context of another copy is one, and its limits hold", () => {
  const context = new theirs.Context({ shouldStop: () => true });
  expect([context instanceof ours.Context, {} instanceof ours.Context]).toEqual([true, false]);
  expect(() => withHalfTheTime(context).checkpoint()).toThrow(ours.LimitError);
  using _ = enter({ context });
  expect(theirs.activeContext()).toBe(context);
});
