/** Texts whose meaning depends on the system, or on the console, that they were copied from. */

import { Context } from "@unibranch/core";
import { readPolynomial } from "@unibranch/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { expand, expectRefused, expectSame, PADDING, refusal } from "./support.ts";

const tex = String.raw;
const RING = "ring r=0,(x,y),ds; ";

describe("Singular's tokens", () => {
  test.each([
    [`${RING}poly f=y2-2x^2;`, "(2x)^2"],
    [`${RING}f=y^3+x^7+xy^2;`, "(xy)^2"],
    ["poly f=y^2+x^9-1/2x**3;", "(1/2x)^3"],
    ["ideal I=y^2+x^9-2x ^ (3);", "Singular reads"],
    ["J[1]=y^2+x^9-3x^2*y", "(3x)^2"],
    ["y^2+x^9-2x^2+x5", "(2x)^2"],
    ["y2+x9-x2y^3", "(x2y)^3"],
    ["poly f=y2-3/2^2*x;", "(3/2)^2"],
    ["ring r=(0,a),(x,y),ds; minpoly=2a^2+1; poly f=y2-x;", "(2a)^2"],
    ["poly f=y2-x/2/3;", "a/(2/3)"],
    ["poly f=y2-1 / 2*x;", "rounds"],
    ["int n=3; poly f=y2-n/2*x;", "rounds"],
    ["poly f=y2-x3/(1-x);", "remainder"],
    ["poly f=y2+x9-x3//2\n;", "comment in Singular"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));

  test.each([
    ["y^2+x^9-2x^2+xy^2", "y^2+x^9-2*x^2+x*y^2"],
    ["poly f=y2-2*x^2-1x^3+2x^1-x^4+1/2^2*x5;", "y^2-2*x^2-x^3+2*x-x^4+x^5/4"],
    ["poly f=y2-2x^2y+x^2y^3+3x^4/5;", "y^2-2*x^2*y+x^2*y^3+3/5*x^4"],
    ["poly f=y2-(x3+x4)/x+4 / 2*x;", "y^2-x^2-x^3+2*x"],
    ["number c=3; poly f=y2-c/2*x;", "y^2-3/2*x"],
    ["poly f=y2-x3; // not 2x^2", "y^2-x^3"],
    ["ring r=0,(x1,x2),dp; poly f=x2^2-x1^3;", "y^2-x^3"],
    ["J[1]=y2-x3", "y^2-x^3"],
    ["x[2]=x[1]^2", "y-x^2"],
  ])("%j has one reading", (text, plain) => expectSame(text, plain));

  test("a quotient beside short monomials is exact, with a note", () => {
    expectSame("y2-x3/(1-x)", "y^2-x^3/(1-x)");
    expect(readPolynomial("y2-x3/(1-x)", {}, new Context()).notes.join()).toContain("not as Singular");
  });
});

describe("outputs and prompts", () => {
  test.each([
    "%1 = -x^3 + y^2\n%2 = -x^2 + y^2",
    "Out[1]= -x^3 + y^2\n\nOut[2]= -x^2 + y^2",
    "Out[1]: y**2 - x**3\nOut[2]: -x**2 + y**2",
    "(%o1) y^2-x^3\n(%o2) -x^2+y^2",
    "_[1]=y2-x3\n_[2]=-x2+y2",
    "I[1]=y2-x3\nI[2]=-x2+y2",
    "> y^2-x^3\n> -x^2+y^2",
    "sage: y^2-x^3\n-x^3+y^2",
    "? y^2-x^3\n? +x^2+y",
    "$y^2-x^3$\n$-x^2+y^2$",
    tex`\[ y^2-x^3 \] \[ -x^2+y^2 \]`,
    "```\ny^2-x^3\n```\n```\n-x^2+y^2\n```",
  ])("%j is two polynomials", (text) => expectRefused(text, "second polynomial"));

  test("nothing bridges a label", () => {
    expectRefused("%1 = y^2 + x -\n%2 = x^3 + y", "expected a number");
    expectRefused("%1 = (y^2 + x\n%2 = -x^3 + y)", "never closed");
    expectRefused("f = y^2 + x -\ng = -x^3", "a definition starts here");
    expectRefused("y^2 = x^3      (2)", "number of an equation");
    expectRefused("julia> f = y^2 - x^3\n-x^3 + y^2", "may continue");
  });

  test.each([
    "%1 = y^2 + x\n - x^3 - x",
    "? f = y^2 - x^3\n%1 = -x^3 + y^2",
    "> f := y^2 + x\n> - x^3 - x;",
    "> y^2 + x -\n> x^3 - x",
    "sage: f = y^2 + x\n....: - x^3 - x",
    "$y^2 + x -$ $x^3 - x$",
  ])("%j is one", (text) => expectSame(text, "y^2-x^3"));
});

test("the scanner of expanded terms meets these traps as the grammar does", () => {
  const pieces = [
    ..."x y x y 2 1 3 x2 ^2 ^1 **3 ^{2} + - - * / // -- ( )".split(" "),
    ...[" ", "\n", "\n%2 = ", "\n> ", "\nJ[2]=", "\n....: "],
  ];
  const middle = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  const start = fc.constantFrom("", "poly f=", "y5+", "sage: ", "%1 = ", "R = QQ[x,y]\n");
  const outcome = (text: string): string => {
    let result = "refused";
    refusal(() => {
      result = expand(text, {}, 60);
    });
    return result;
  };
  fc.assert(
    fc.property(start, middle, (head, inside) => {
      const text = `${head}y^9+x^7+${inside}+3*x^8`;
      expect(outcome(text + PADDING), text).toBe(outcome(text));
    }),
    runs(2, 1500),
  );
});
