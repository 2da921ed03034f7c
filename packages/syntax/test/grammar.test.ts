import { Context } from "@unibranch/core";
import { decodeText, readPolynomial, terminalSafe } from "@unibranch/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { robustness } from "./fuzz.ts";
import { expand, PADDING, refusal } from "./support.ts";

const tex = String.raw;

describe("spellings", () => {
  test.each([
    "y3-3/2x2y+5x11",
    "ring r = 0,(x,y),ds;\npoly g = y3-3/2x2y\n  +5x11; // a comment",
    "> g := (x, y) -> y^3 - (3/2)*x^2*y + 5*x^1\\\n1:",
    "Out[7]= 5 x^11 - (3 x^2 y)/2 + y^3 (* a comment *)",
    "g[x_, y_] := y^3 - 1.5 x^2 y + 5*^0 x^11",
    "sage: R.<x,y> = QQ[]\nsage: g = (y^3 - 3/2*x^2*y\n....: + 5*x^11)",
    "5*$.1^11 - 3/2*$.1^2*$.2 + $.2^3",
    "julia> 5*x^11 - 3//2*x^2*y + y^3",
    "%4 = 5*x^11 - 3/2*y*x^2 + y^3 \\\\ as it was printed",
    "Poly(5*x**11 - Rational(3, 2)*x**2*y + y**3, x, y, domain='QQ')",
    "Eq(y**3, S(3)/2*x**2*y - 5*x**11)",
    tex`$$F(x,y) = y^{3}-\frac32x^2y+5\,x^{11} \in \mathbb{Q}[[x]][y].$$`,
    tex`\begin{align*} F &= y^3 - \dfrac{3 x^{2}}{2} \cdot y \\ &\quad + 5\left(x\right)^{11} \end{align*}`,
    "𝑦³ − (3⁄2)·x²y + 5×x¹¹",
    "C: 0 = Y^3 - 15e-1X^2Y + 5X^11",
    "w^3 + 5t^11 == 3/2 t^2 w",
    "x₂³ − 3/2x₁²x₂ + 5x₁¹¹",
    "\ufeff# first\r\nu = x^2;\r\n__proto__ = 3*u*y/2\r\ny^3 - __proto__ + 5*x*u^5\r\n",
    "f(x,y) = y^3 + 5x^11; f(x,y) - 3/2x^2y",
  ])("%j", (text) => {
    expect(expand(text)).toBe("y^3 - 3/2*x^2*y + 5*x^11");
    expect(expand(text + PADDING)).toBe("y^3 - 3/2*x^2*y + 5*x^11");
  });

  test.each([
    ["-x^2*y", "-x^2*y"],
    ["y = x^2", "y - x^2"],
    ["xy = 1", "x*y - 1"],
    ["w = z^2", "y - x^2"],
    ["xy^2 - 2x(x+1)", "x*y^2 - 2*x - 2*x^2"],
    ["2^-1*y - x^3/2", "1/2*y - 1/2*x^3"],
    ["y^2 - x⁻³", "x^3*y^2 - 1"],
    ["z = 1; y^2*z - x^3", "y^2 - x^3"],
  ])("%j means %s", (text, meaning) => expect(expand(text)).toBe(meaning));

  test.each([
    ["y - x^2^3", "stacked exponents"],
    ["y - x/2y", "(a/b)*c or a/(b*c)"],
    ["y - x2^3", "Singular's short power"],
    ["y - 1 000x", "operator is missing"],
    ["y - 0,5x", "comma inside a number"],
    ["y - x, y + x", "two polynomials"],
    ["y - x\ny + x", "second polynomial"],
    ["f = y - 4 x^5\n y - x^7", "may continue"],
    ["f = y - x; g = y + x", "both f and g"],
    ["f(x,y) = y - x; f(y)", "there are 2 variables"],
    ["y(x)^2 - x*y", "function's value"],
    ["y - x // 2", "comment or divide"],
    [tex`y - x \\ + x^2`, "comment in PARI"],
    [tex`y - 1\frac12x`, "mixed number"],
    [tex`y - \sin 2x`, "argument ends"],
    ["y - sin^-1(x)", "inverse or its reciprocal"],
    ["y ± x", "plus-or-minus"],
    ["y ≤ x", "inequality"],
    ["у - x", "Cyrillic"],
    ["y - x^n", "symbolic"],
    ["y - pi*x", "not an algebraic number"],
    ["y - zeta(x)", "not a known function"],
    ["x^3 - t", "which of x, t"],
    ["y - x - X", "both"],
    ["y*z - x^2", "three variables"],
    ["y - x + ...", "behind the dots"],
    ["(y - x", "never closed"],
    ["", "no polynomial"],
  ])("%j is refused", (text, cause) => {
    for (const padded of [text, text + PADDING]) {
      expect(refusal(() => expand(padded))).toMatch(/^syntax: /);
      expect(refusal(() => expand(padded))).toContain(cause);
    }
  });

  test("an error points at its place", () => {
    expect(refusal(() => expand("y^2\n - x^3 + ?"))).toContain("(line 2, column 10)\n   - x^3 + ?\n           ^");
  });

  test("the echo shows every operator, and is short", () => {
    const echo = (text: string) => readPolynomial(text, {}, new Context()).echo;
    expect(echo("w=y2-1/4x3; w^2=-xy(1+x)")).toBe("w = y^2 - 1/4*x^3; w^2 - (-x*y*(1 + x))");
    expect(echo(`y${"+x".repeat(5000)}`)).toHaveLength(201);
  });
});

test("the scanner of expanded terms agrees with the grammar", () => {
  const pieces = "x y x y a xy + + - - * * / // ^ ** ^2 ^{3} 2 3 0 1 12345678901234567890 Mod(3,7) ( ) . e".split(" ");
  const term = fc
    .array(fc.constantFrom(...pieces, " ", "\n"), { minLength: 1, maxLength: 5 })
    .map((parts) => parts.join(""));
  const outcome = (text: string): string => {
    let result = "refused";
    refusal(() => {
      result = expand(text, { field: "F7[a]/(a^2+1)" }, 1000);
    });
    return result;
  };
  fc.assert(
    fc.property(term, (middle) => {
      const text = `y^9+x^7+${middle}+3*x^8`;
      expect(outcome(text + PADDING)).toBe(outcome(text));
    }),
    runs(1, 500, 5000),
  );
});

test("any text gives a result or a typed error", () => fc.assert(robustness, runs(1, 400, 4000)));

test("files are decoded with or without a mark", () => {
  const text = "y² − x^3 + x^4\n";
  for (const marked of [text, `\ufeff${text}`]) {
    const savings = [Buffer.from(marked), Buffer.from(marked, "utf16le"), Buffer.from(marked, "utf16le").swap16()];
    expect(savings.map(decodeText)).toEqual([text, text, text]);
  }
});

test("control characters do not reach a terminal", () => {
  expect(terminalSafe("a\x1b[2J\x9b\u202e\r\nb")).toBe("a\ufffd[2J\ufffd\ufffd\ufffd\nb");
});
