import { expect, test } from "vitest";
import { stringify } from "../src/json.ts";

const CORE = { 'a"b': [1.5, undefined, null, "\n", [], {}, [[true]]], absent: undefined, last: "" };

test("shallow data are written as the engine writes them", () => {
  expect(stringify(CORE, 2)).toBe(JSON.stringify(CORE, null, 2));
  expect(() => stringify({ n: 1n })).toThrow(TypeError);
});

test("data deeper than the stack are written too", () => {
  const depth = 30_000;
  let value: unknown = CORE;
  for (let n = 0; n < depth; n++) value = { limbs: [0, value] };
  expect(stringify(value)).toBe('{"limbs":[0,'.repeat(depth) + JSON.stringify(CORE) + "]}".repeat(depth));
});
