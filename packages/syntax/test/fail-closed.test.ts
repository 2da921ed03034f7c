/** Text that is an operator, a call or a declaration in its own system is never skipped, and never taken for a factor. */
import { Context } from "@unibranch/core";
import { readPolynomial, readPolynomials } from "@unibranch/syntax";
import { readCompared } from "@unibranch/syntax/internal";
import { describe, expect, test } from "vitest";
import { curve, expand, expectRefused, expectSame } from "./support.ts";

const tex = String.raw;
const [SAGE, SINGULAR, MAGMA] = [
  "R.<x,y> = QQ[]\n",
  "ring r=0,(x,y),ds; ",
  "P<x,y> := PolynomialRing(Rationals(),2); ",
];
const read = (text: string) => readPolynomial(text, {}, new Context());

describe("marks of comments", () => {
  test.each([
    ["f = y^2 - x^5; f // x^2", "comment or divide"],
    ["f = y^2 - x^5; g = x; f // g", "comment or divide"],
    ["f = y^2 - x^5; f // gcd(f, x)", "comment or divide"],
    [`${SAGE}(y^2 - x^5) // x^2`, "drops the remainder"],
    [`${SAGE}((y^2 - x^5)\n  // x^2) # divide it out`, "drops the remainder"],
    ["(y^2 - x^5 + x)//x", "drops the remainder"],
    [`${SAGE}y^2 - x^3 + (7//2 - 3)*x^2`, "rounds down"],
    ["y**2 - x**3 + 7//2*x**2", "rounds down"],
    ["R = QQ[x,y]\ny^2 - 7//2*x^3", "rounds down"],
    [`${MAGMA}y^2 - x^3//2\n;`, "comment in Magma"],
    ["y^2 - x^3 //. x -> x + 1", "//. is not read"],
    ["y^2 - 1/x // Numerator", "// f is not read"],
    ["y^2 - 1/x // Together // Numerator", "// f is not read"],
    ["? y^2 - x^3\n? % + x^2", "last result"],
    ["f := y^2 - x^3;\n% + x^2;", "last result"],
    ["In[1]:= y^2 - x^3\nIn[2]:= % /. x -> x + 1", "last result"],
    ["f = y^2 - x^3;\n%1 + x", "last result"],
    ["sage: f = y^2 - x^3\nsage: %time f = f + x", "last result"],
    [`${SINGULAR}poly f = y2 - x3\n % x2;`, "remainder"],
    ["f = y^2 - #v*x\n + x^3", "a length"],
    ["f = y^2 - x^3; y - x #^2 &@ 2", "a slot"],
    [tex`y^2 - x^3 \\ x^2`, "comment in PARI"],
    [tex`y^2 - x^3 \\ + sin(x)`, "comment in PARI"],
    ["a = 2; restart; y^2 - a*x", "forgets"],
    ["f = y^2 - x^3; quit; f + x", "ends here"],
    ["Multivariate Polynomial Ring in x, y over Finite Field of size 2\ny^2 + x^2", "no declaration"],
    ["GF(2): y^2 + x^2", "may be a label"],
    [tex`\begin{cases} y^2 - x^3 \\ - y \end{cases}`, "environment"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));

  test.each([
    "y^2 - x^3 // a cusp",
    "y^2 - x^3 // A2",
    "y^2 - x^3 // + x^5",
    "y^2 - x^3 // Expand",
    "(y^2 - x^3 //Factor) // TraditionalForm",
    `${SINGULAR}poly f = y2 // x5\n - x3;`,
    `${MAGMA}f := y^2 // x^5\n - x^3;`,
    `${SAGE}f = y^2 - x^5\nf.subs(y=x*y) // x^2`,
    `${SAGE}n = 6\ny^2 - x^(n//2)`,
    "julia> (x*y^2 - x^4)//x",
    "% the cusp\ny^2 - x^3",
    "$y^2 - x^3$ % x^5",
    "#y^2 - x^5\ny^2 - x^3 #+ x^5",
    "y^2 #=x^5=# - x^3",
    tex`? y^2 - x^3 \\ x^2`,
    "poly g; poly f = y2 - x3 + g;",
  ])("%j is the cusp", (text) => expectSame(text, "y^2 - x^3"));

  test("what was skipped is named, and so is a reading of //", () => {
    expect(read('LIB "sing.lib"; poly f = y2-x3; // A2').notes).toEqual(['skipped "LIB "sing.lib"", "// A2"']);
    expect(read("y^2 - 7//2*x^3").notes.join()).toContain("OSCAR's exact quotient");
  });
});

describe("two things side by side", () => {
  test.each([
    ["p = x^4 + 1; y^2 - p(x + 1)", "value of p or a product"],
    ["p = x^4 + 1; y^2 - p (x + 1)", "value of p or a product"],
    ["p = x^4 + 1; y^2 - p(2)", "value of p or a product"],
    [tex`P = x^{4} + 1; y^2 - P\left(2\right)`, "value of P or a product"],
    ["p = x^4 + 1; y^2 - (p + 1)(x)", "argument or a factor"],
    ["p = x^4 + 1; y^2 - diff(p, x)(x + 1)", "argument or a factor"],
    ["R.<x> = QQ[]; S.<y> = R[]; (y^2 - x)(y + 1)", "argument or a factor"],
    [tex`f = y^2 - x^5; f \ x^2`, "PARI's quotient"],
    [tex`f = y^2 - x^5; f\(x^2)`, "PARI's quotient"],
    [`${SINGULAR}poly f = y2-x3; f[1];`, "picks a term"],
    ["f = y^2 - x^3; f_1", "entry of f"],
    ["Factor[(y^2 - x^3)(y - x)][[2]]", "an index or a part"],
    ["n = 1; (y^2 - x^3)[n + 1]", "an index or a part"],
    ["(y^2 - x^3) && (y - x)", "joins two conditions"],
    ["y^2 - x^3 & -y", "operator outside LaTeX"],
    ["y^2 ~ x^3", "operator outside LaTeX"],
    ["y^2 - x^3 and y", "the word and"],
    [tex`y^{2} - x^3 \\ y - x`, "may part two formulas"],
    [tex`y^2 = x^3 \qquad (y - x)`, "may part two formulas"],
    ["2. y^2 - x^4", "number of a line"],
    ["2.y^2 - x^4", "number of a line"],
    ["(2) y^2 - x^4", "number of a line"],
    ["[2] y^2 - x^4", "number of a line"],
    ["(i) y^2 - x^4", "number of a line"],
    ["2\ty^2 - x^4", "number of a line"],
    ["y^2 = x^3 (2)", "number of an equation"],
    ["y^2 - 0x10", "hexadecimal"],
    ["julia> y^2 - 1/2x", "a/(b*c)"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));

  test.each([
    ["p = x^4 + x + 1; y^2 = p(x)", "y^2 - x^4 - x - 1"],
    ["w = y - x; w (w + x)", "y^2 - x*y"],
    ["c = 2; y^2 - c(x + 1)", "y^2 - 2*x - 2"],
    ["2 y^2 - x[y + x]", "2*y^2 - x*y - x^2"],
    ["2.5 y^2 - 2. x", "5/2*y^2 - 2*x"],
    [tex`y^{2} - 2~x\ (x + 1)`, "y^2 - 2*x^2 - 2*x"],
    [`${SAGE}(y - x)(y + x)`, "y^2 - x^2"],
  ])("%j is %s", (text, plain) => expectSame(text, plain));
});

describe("what changes the meaning", () => {
  test.each([
    ["n = 3; f(x,y) = y^2 - x^n; n = 4; f(x,y)", "n has changed since f"],
    ["c := 3; g := x -> c*x; f := x -> g(x)^2; c := 4; y - f(x);", "c has changed since f"],
    ["c = 3; f := y^2 - c x; c = 4; f", "c has changed since f"],
    ["g = x^2; f(x) = y^2 - g; f(2*x)", "replaces the x in g"],
    ["g = x; f = g = y^2; f", "second assignment"],
    ["f = y^2 - x\ng = f - y\n-f^2 + x", "new statement or continue"],
    ["y^2 - x \\\\ half of it\n + x*y", "new statement or continue"],
    ["f = y^2 - x\n-f^2 + x", "new statement or continue"],
    ["f = y**2 - x.subs(x, 2*x)\n-y + x", "new statement or continue"],
    [`${SINGULAR}poly f = y2; poly f = f - x3;`, "declared again"],
    ["e := y^2 = x^3; e + x;", "an equation"],
    [`${SINGULAR}ideal I = y2-x3; ideal J = y-x; I+J;`, "an ideal"],
    [`${SINGULAR}ideal I = y2-x3; I = I*x; I = I + y;`, "an ideal"],
    ["R = QQ[x,y]\nideal(y^2 - x^3) + ideal y", "an ideal"],
    [`${SAGE}Curve(y^2 - x^3) * Curve(y)`, "a curve"],
    [`${SINGULAR}ideal I = y2-x3;\nI[2]=y-x;`, "entry of I"],
    [`${SINGULAR}poly f = y2; ring s=0,(x,y),dp; f - x3;`, "another ring"],
    [`${SINGULAR}ring s=0,(x,y),dp; poly f = y2-x; setring r;`, "another ring"],
    [`${SINGULAR}poly f = y2 - 2^40*x;`, "overflow"],
    [`${SINGULAR}int n = 7/2; y2 - n*x;`, "must be an integer"],
    [`${MAGMA}f := y^2 - x^3; S<y,x> := PolynomialRing(Rationals(),2); S!f;`, "a map from another ring"],
    ["n := 7 mod 5; y^2 - x^n;", "remainder"],
    ["y^2 - Mod[7, 5] x", "remainder"],
    ["Poly(y**2 + x**2, x, y, domain='RR')", "is not read"],
    ["Poly(y**2 + x**2, x, y, split=True)", "is not read"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));

  test.each([
    [`${SINGULAR}poly f = y2-x3; ring s=0,(x,y),dp; poly f = y2-x2; setring r; f;`],
    [`${SINGULAR}ideal I = y; ideal J = y - x3; I[1]*(J[1] + x3) - x3;`],
    ["a = 2; f(a) = y^2 - a*x^3; f(1)"],
    ["sage: n = 3\nsage: f(x,y) = y^2 - x^n\nsage: n = 4\nsage: f(x,y)"],
    ["n := 3; f := y^2 - x^n; n := 4; f;"],
  ])("%j is the cusp", (text) => expectSame(text, "y^2 - x^3"));

  test.each([
    ["Poly(y**2 + x**2, x, y, domain='QQ_I')", "Q[i]/(i^2+1)"],
    ["Poly(y**2 + x**2, x, y, gaussian=True)", "Q[i]/(i^2+1)"],
    ["Poly(y**2 + x**2, y, domain='GF(5)[x]')", "F5"],
    ["p = 7; Poly(y**2 + x**2, (x, y), modulus=p)", "F7"],
    ["Poly(y**2 + x**2, x, y, extension=sqrt(2))", "Q[a]/(a^2-2)"],
    ["Poly(y**2 + x**2, x, y, domain='QQ<sqrt(2)>')", "Q[a]/(a^2-2)"],
    ["K = F5; y^2 + x^2", "F5"],
    ["K = Q(i); y^2 + x^2", "Q[i]/(i^2+1)"],
  ])("%j is over %s", (text, field) => expect(read(text).fieldName).toBe(field));

  test("a conversion to another ring is not ignored", () =>
    expect(() => expand("R = QQ[x,y]; f = y^2 + x^2; S = ZZ/2[u,v]; sub(f, S)")).toThrow("contradicts"));

  test("either reading of GF(9) says which modulus it took", () => {
    expect(read("K.<a> = GF(9); y^2 - a*x").notes.join()).toContain("Conway's polynomial, a^2 - a - 1");
    const { notes, fieldName } = readPolynomial("y^2 - a*x", { field: "GF(9,'a')" }, new Context());
    expect(notes.join()).toContain(`is taken as ${fieldName}`);
  });

  test("the ring of one operand is that of the other", () => {
    const [declared, bare] = ["ring r=2,(q,p),ds; poly f=p2+q2+q3;", "p^2+q^2+q^3"];
    for (const texts of [
      [declared, bare],
      [bare, declared],
    ]) {
      const readings = readCompared(texts, {}, new Context());
      expect(readings.map(({ fieldName, variables }) => `${fieldName} ${variables}`)).toEqual(["F2 q,p", "F2 q,p"]);
    }
    const fields = (readings) => readings.map(({ fieldName }) => fieldName);
    expect(fields(readPolynomials(["y^2 - x", "y - x mod 3"], {}, new Context()))).toEqual(["F3", "F3"]);
    expect(fields(readCompared(["y^2 - x mod 5", "y - x mod 3"], {}, new Context()))).toEqual(["F5", "F3"]);
  });
});

test("a numbered line is no form either", () => expect(() => curve("3. x^2 + y^2 - z^2")).toThrow("number of a line"));
