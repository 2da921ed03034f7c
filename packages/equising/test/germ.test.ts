import { derivativeInX, derivativeInY, fromSparse, resultantInY } from "@unibranch/bivariate";
import { InputError, RepeatedFactorError } from "@unibranch/core";
import { expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { cases } from "../../core/test/random.ts";
import { firstDifference } from "../src/index.ts";
import { context, germ, reducedGerms, substituted } from "./germs.ts";

test.each(["F2", "F3", "F101", "Q"])("over %s, the class survives changes of coordinates and units", (field) => {
  reducedGerms(7, field, cases(25), (text, original, { pick }) => {
    const [x, y] = pick([
      ["y", "x"],
      ["x + y", "y"],
      ["x + y^2", "y + x"],
      ["y + x*y", "x + y^2"],
      ["x + y^3", "y + x^2"],
    ]);
    const moved = germ(`${substituted(text, x, y)}*${pick(["1", "(1 + x + y)", "(1 + x*y)^2"])}`, field);
    expect([moved.key, moved.branches, moved.irreducible], `${text} under ${x}, ${y}`).toEqual([
      original.key,
      original.branches,
      original.irreducible,
    ]);
    expect(firstDifference(moved, original)).toBeUndefined();
  });
});

test("2δ = μ + r − 1, with μ from the resultant of the two derivatives", () => {
  reducedGerms(8, "F1000003", cases(15), (text, { delta, milnor, branches, intersectionMatrix }) => {
    // In these coordinates no other critical point of F, at infinity or not, lies on the line x = 0.
    const F = read(substituted(text, "x + 271*y", "y + 314*x"), "F1000003");
    const [K, rows] = [F.field, fromSparse(F.field, F.terms(Infinity, context), context)];
    const mu = resultantInY(K, derivativeInX(K, rows), derivativeInY(K, rows), context).findIndex((c) => c !== 0n);
    const r = branches.reduce((sum, { count }) => sum + count, 0);
    expect([milnor, 2 * delta], text).toEqual([mu, mu + r - 1]);
    const conductors = branches.reduce((sum, { count, conductor }) => sum + count * conductor, 0);
    expect(intersectionMatrix.flat().reduce((sum, n) => sum + n, conductors)).toBe(2 * delta);
  });
});

test.each([
  ["y^2 - x^5", "A4"],
  ["x*y", "A1"],
  ["x*(y^2 - x^3)", "D5"],
  ["x^3 + y^4", "E6"],
  ["x^3 + x*y^3", "E7"],
  ["y^3 + x^5", "E8"],
  ["y^3 + x^6", undefined],
  ["x + y^2", undefined],
])("%s has the type %s", (text, type) => expect(germ(text).type).toBe(type));

test("the invariants of a branch with two pairs", () => {
  expect(germ("(x^2 - y^3)^2 - 4*y^5*x - y^7").branches).toEqual([
    {
      count: 1,
      characteristic: [4, 6, 7],
      puiseuxPairs: [
        [3, 2],
        [7, 2],
      ],
      semigroup: [4, 6, 13],
      conductor: 16,
      multiplicitySequence: [4, 2, 2, 1],
      intersections: [],
    },
  ]);
});

test("F2 has no generic direction for three lines, and needs none", () => {
  expect(germ("x*y*(x + y)", "F2").key).toBe(germ("x^3 - y^3").key);
});

test("equal intersection numbers are not enough", () => {
  const pair = (sign, first, second) => `((y${sign}x-x^2)^2-x^${first})*((y${sign}x+x^2)^2-x^${second})`;
  const [a, b] = [germ(`${pair("-", 6, 6)}*${pair("+", 8, 8)}`), germ(`${pair("-", 6, 8)}*${pair("+", 6, 8)}`)];
  expect(a.branches).toEqual(b.branches);
  expect(firstDifference(a, b)).toMatch(/Eggers–Wall/);
});

test("only repeated factors through the origin matter", () => {
  expect(germ("((y - x)^2 - y^41)*(y - 1)^2").type).toBe("A40");
  expect(() => germ("x^2*y")).toThrow(RepeatedFactorError);
  expect(() => germ("y - 1")).toThrow(InputError);
});
