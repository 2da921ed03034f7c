// The page also traces, draws and expands what it answers, which the manual's command lines do not.
import { Context } from "@unibranch/api";
import { expect, test } from "vitest";
import { deepOnly } from "../../../packages/core/test/random.ts";
import { fragmentOf, requestIn } from "../manual/questions.ts";
import { answer } from "../src/answer.ts";
import { requestOf } from "../src/form.ts";
import { readLink } from "../src/link.ts";
import { PAGES, textOf } from "./pages.ts";

/** All but those that the manual shows to be refused. */
const LINE = /(?<=`)unibranch [^`\n]*(?=`)|(?<=^\$ )unibranch .*(?=\n(?!unibranch: ))/gm;

const linked = PAGES.flatMap((page) => textOf(page).match(LINE) ?? []).flatMap((line) => {
  const request = requestIn(line);
  const fragment = request && fragmentOf(request);
  return fragment ? [requestOf(readLink(fragment))] : [];
});

test("the manual links to the playground", () => expect(linked.length).toBeGreaterThan(100));

test.each([
  ...["analyze", "irreducible", "balanced", "factor"]
    .flatMap((command) => [
      { command, poly: "x^2 + O(5)*x + 10" },
      { command, poly: "x^2 + O(5^3)*x + 5 + O(5^3)" },
    ])
    .map((request) => (request.command === "factor" ? { ...request, precision: 1 } : request)),
  ...deepOnly(...linked),
])("the page answers %j to the end", (request) => {
  expect(Object.assign({}, ...answer(request, new Context())).result.command).toBe(request.command);
});
