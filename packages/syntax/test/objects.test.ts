/** Fields, curves and matrices as their users declare them. */

import { Context } from "@unibranch/core";
import { formatUnivariate } from "@unibranch/fields";
import { readField, readPolynomial, readUnivariate } from "@unibranch/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { curve, expand, expectRefused, expectSame, refusal } from "./support.ts";

const tex = String.raw;

function univariate(text: string): string {
  const { field, coefficients, variable, fieldName } = readUnivariate(text, {}, new Context());
  return `${formatUnivariate(field, coefficients, variable)} over ${fieldName}`;
}

describe("number fields", () => {
  test.each([
    ["K.<a> = NumberField(x^2 - 5)", "a^2 - 5"],
    ["R.<t> = QQ[]\nf = 2*t^2 - 5\nK.<b> = NumberField(f)\nK", "2*t^2 - 5"],
    ["K<a> := NumberField(x^2 - 5);", "a^2 - 5"],
    ['K, a = Oscar.number_field(x^2 - 5, "a")', "a^2 - 5"],
    ["NumberField(x^3 - 2)", "x^3 - 2"],
    ["K = QQ.extension(x^3 - 2, 'c')", "c^3 - 2"],
    ["K = nfinit(y^2 - 5)", "y^2 - 5"],
    ["bnfinit(polcyclo(5), 1)", "x^4 + x^3 + x^2 + x + 1"],
    ["K.<a> = NumberField(charpoly([0, 2; 1, 0]))", "a^2 - 2"],
    ["K.<a> = QuadraticField(-3)", "a^2 + 3"],
    ["CyclotomicField(12)", "x^4 - x^2 + 1"],
    ["Cyclotomic[8, t]", "t^4 + 1"],
    ["numtheory[cyclotomic](9, x)", "x^6 + x^3 + 1"],
    ["Q(i)", "x^2 + 1"],
    ["Q(2^(1/3))", "x^3 - 2"],
    ["Q[a]/(a^2 + 7)", "a^2 + 7"],
    [tex`K = \mathbb{Q}[x]/(x^3 - 2)`, "x^3 - 2"],
    [tex`\mathbb{Q}(\zeta_{12})`, "x^4 - x^2 + 1"],
    [tex`\Bbb Q(\sqrt 2)`, "x^2 - 2"],
    ["R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![-2, 0, 0, 1]);", "a^3 - 2"],
    ["NumberField(Polynomial([-2, 0, 0, 1]))", "x^3 - 2"],
    ["nfinit(Pol([1, 0, 0, -2], t))", "t^3 - 2"],
    ["QQ[sqrt(5)]", "x^2 - 5"],
  ])("%j is %s", (text, plain) => expect(univariate(text)).toBe(`${plain} over Q`));

  test.each([
    "Q(sqrt(2), sqrt(3))",
    "K = ℚ(√2, √3)",
    tex`$\mathbb{Q}(\sqrt{2}, \sqrt{3})$`,
    "QQ[sqrt(2), sqrt(3)]",
    "K.<a,b> = NumberField([x^2 - 2, x^2 - 3])",
    "K.<a> = QuadraticField(2); R.<t> = K[]; L.<b> = K.extension(t^2 - 3)",
  ])("%j is a quartic field with both roots", (text) => {
    const field = `Q[x]/(${univariate(text).replace(" over Q", "")})`;
    expect(readField(field, new Context()).field.degree).toBe(4);
    expect(readPolynomial("y - sqrt(2)*sqrt(3)*t + sqrt(2)", { field }, new Context()).polynomial.degree).toBe(1);
  });

  test("a p-adic extension keeps its prime", () =>
    expect(readPolynomial("K.<a> = Qp(5).extension(x^2 - 5)", {}, new Context()).fieldName).toBe("Qp5"));

  test.each([
    ["K.<a> = NumberField(x^2 - 4)", "reducible"],
    ["K = nfinit(x^2 - 5); K + 1", "a field"],
    ["K.<a> = GF(9)", "no polynomial"],
    ["polcyclo(10^9)", "limit"],
  ])("%j is refused", (text, cause) => expect(refusal(() => univariate(text))).toContain(cause));
});

describe("curves", () => {
  test.each([
    ["K.<x> = FunctionField(QQ); R.<t> = K[]\nL.<y> = K.extension(t^2 - x^3 - 1)", "y^2 - x^3 - 1"],
    ["K<x> := FunctionField(Rationals()); R<t> := PolynomialRing(K); F<y> := FunctionField(t^2 - x^3);", "y^2 - x^3"],
    ["R.<x,y> = QQ[]; S = R.quotient(y^2 - x^3)", "y^2 - x^3"],
    ["HyperellipticCurve(x^5 + 1)", "y^2 - x^5 - 1"],
    ["R.<u> = QQ[]; C = HyperellipticCurve(u^5 + 1, u)", "y^2 + x*y - x^5 - 1"],
    ["E = EllipticCurve([1, 2, 3, 4, 6])", "y^2 + x*y + 3*y - x^3 - 2*x^2 - 4*x - 6"],
    ["R.<x> = QQ[]; HyperellipticCurve(R([2, 0, 0, 0, 0, 1]), R([0, 1]))", "y^2 + x*y - x^5 - 2"],
    ["R.<x,y> = QQ[]; HyperellipticCurve(x^5 + 1)", "y^2 - x^5 - 1"],
    ["R.<u,v> = QQ[]; EllipticCurve(v^2 - u^3 - 1)", "y^2 - x^3 - 1"],
    ['R = QQ[x,y]; ideal"y2-x3"', "y^2 - x^3"],
    ["J := ideal(y^2 - x^3): J;", "y^2 - x^3"],
    ["y^2 - [x (x + 1)\n x (x - 1)]", "y^2 - x^4 + x^2"],
    ["EllipticCurve(y^2 + y == x^3 - x)", "y^2 + y - x^3 + x"],
    ["ellinit([-1, 0])", "y^2 - x^3 + x"],
    ["EllipticCurve(y^2 - x^3 - 1)", "y^2 - x^3 - 1"],
    ["Oscar.AffinePlaneCurve(y^2 - x^3 - 1)", "y^2 - x^3 - 1"],
    ["P.<x,y,z> = ProjectiveSpace(2, QQ)\nP.subscheme([x^2 + y^2 - z^2])", "x^2 + y^2 - 1"],
    ["f := x -> x^3 + 1; y^2 = f(2*x);", "y^2 - 8*x^3 - 1"],
    [tex`F_{\mu} = y^2 - x^3`, "y^2 - x^3"],
    [tex`F_\mu(x,y) = y^2 - x^3; G_{1} = x; F_{\mu}(x,y) + G_{1}`, "y^2 - x^3 + x"],
    [tex`\mathcal{C}_{\lambda, 2} : y^2 = x^3`, "y^2 - x^3"],
    [tex`\Phi_2 = y^2 - x^3`, "y^2 - x^3"],
  ])("%j", (text, plain) => expect(curve(text).equation).toBe(curve(plain).equation));

  test.each([
    ["EllipticCurve('11a1')", "a label"],
    ["EllipticCurve(j)", "not read"],
    ["R = QQ[x,y]; I = ideal(x*y); I:x", "quotient of ideals"],
    ["R = QQ[x,y]; I = ideal(x*y); J = I:x", "quotient of ideals"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));

  test("a second name of a generator is noted", () =>
    expect(readPolynomial("R.<x,y> = QQ[]; y, x = R.gens(); y^2 - x^3", {}, new Context()).notes).toContain(
      "y stands for the generator x",
    ));

  test("a field among the arguments is the curve's", () =>
    expect(curve("EllipticCurve(GF(7), [1, 2])").fieldName).toBe("F7"));

  test("a polynomial over a function field is refused", () =>
    expectRefused("K.<x> = FunctionField(QQ); R.<t> = K[]; L.<y> = K.extension(t^2 - x); y^3 - x", "function field"));

  test.each([tex`\Bbb{F}_7`, tex`\Bbb F_7`, tex`{\Bbb F}_{7}`])("%s", (field) =>
    expect(readField(field, new Context()).name).toBe("F7"),
  );
});

describe("matrices", () => {
  const entries = "0,1,0,0,0,1,x,0,0";
  const rows = "[[0,1,0],[0,0,1],[x,0,0]]";
  test.each([
    "charpoly([0,1,0; 0,0,1; x,0,0], 'y)",
    "det([y -1 0\n 0 y -1\n -x 0 y])",
    tex`A = \begin{pmatrix} & 1 & \\ & & 1 \\[2pt] x & & \end{pmatrix}; \det(y I - A)`,
    tex`\det\left(\begin{array}{ccc} y & -1 & 0 \\ 0 & y & -1 \\ -x & 0 & y \end{array}\right)`,
    "A = [0,1,0; 0,0,1; 0,0,0]; B = [0,0,0; 0,0,0; 1,0,0]; matdet(y*matid(3) - (A + x*B))",
    `R.<x> = QQ[]; A = matrix(R, ${rows}); A.charpoly('y')`,
    `matrix(3, 3, [${entries}]).characteristic_polynomial()`,
    `P<x,y> := PolynomialRing(Rationals(), 2); Determinant(ScalarMatrix(3, y) - Matrix(P, 3, [${entries}]));`,
    `LinearAlgebra:-CharacteristicPolynomial(Matrix(${rows}), y);`,
    `(y*eye(3) - sp.Matrix(${rows})).det()`,
    "-CharacteristicPolynomial[{{0,1,0},{0,0,1},{x,0,0}}, y]",
    "Det[y IdentityMatrix[3] - {{0,1,0},{0,0,1},{x,0,0}}]",
    "R = QQ[x,y]\nM = matrix{{y,-1,0},{0,y,-1},{-x,0,y}}\ndet M",
    "R, (x,y) = polynomial_ring(QQ, [:x,:y])\ndet(R[y -1 0; 0 y 1 - 2; -x 0 y])",
    'ring r=0,(x,y),dp; matrix A[3][3] = 0,1,0,0,0,1,x; charpoly(A, "y");',
    "ring r=0,(x,y),dp; matrix A[3][3] = 0,1,0,0,0,1,x; det(y - A);",
    tex`\det\begin{pmatrix} y & -1 & 0 \\ 0 & y & -1 \\ -x & 0 & y \end{pmatrix}`,
    tex`\begin{vmatrix} y & -1 & 0 \\ 0 & y & -1 \\ -x & 0 & y \\ \end{vmatrix} = 0`,
    `A = ${rows}; charpoly(subst(A, x, 2*x), y) + x`,
    `A = ${rows}; charpoly(A^4, y) + x^4 - x`,
  ])("%j", (text) => expectSame(text, "y^3 - x"));

  test("entries may be series", () => expectSame("charpoly([0, 1; sin(x), 0], y)", "y^2 - sin(x)"));

  test("a determinant is multiplicative, and that of a triangular matrix is the product of its diagonal", () => {
    const entry = fc.constantFrom("0", "1", "-2", "x", "y", "x - y", "3*x*y + 1");
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 5 }), fc.array(entry, { minLength: 25, maxLength: 25 }), (n, list) => {
        const range = [...Array(n).keys()];
        const matrix = (keep, diagonal) =>
          `[${range.map((i) => range.map((j) => (i === j ? diagonal(i) : keep(i, j) ? list[5 * i + j] : "0"))).join("; ")}]`;
        const [L, U] = [
          matrix(
            (i, j) => i > j,
            () => "1",
          ),
          matrix(
            (i, j) => i < j,
            (i) => list[6 * i],
          ),
        ];
        const product = range.map((i) => `(${list[6 * i]})`).join("*");
        expect(expand(`y^30 + det(${L}*${U}) - ${product}`, {}, 100)).toBe("y^30");
      }),
      runs(7, 30),
    );
  });

  test("a discriminant is the product of the squared differences of the roots", () => {
    const root = fc.constantFrom("0", "1", "x", "y", "x + y", "x^2 - 1", "2*y - x");
    const [roots, field] = [fc.array(root, { minLength: 1, maxLength: 4 }), fc.constantFrom("Q", "F2", "F3")];
    fc.assert(
      fc.property(roots, field, (list, field) => {
        const f = `(1 + x)*${list.map((r) => `(t - (${r}))`).join("*")}`;
        const differences = list.flatMap((r, i) => list.slice(0, i).map((s) => `*(${r} - (${s}))^2`)).join("");
        const text = `y^30 + discriminant(${f}, t) - (1 + x)^${2 * list.length - 2}${differences}`;
        expect(expand(text, { field }, 100)).toBe("y^30");
      }),
      runs(8, 40),
    );
  });

  test.each(["poldisc(t^3 + x*t + y, t)", "Discriminant[t^3 + x t + y, t]", "(t^3 + x*t + y).discriminant(t)"])(
    "%j",
    (text) => expectSame(text, "-4*x^3 - 27*y^2"),
  );

  test.each([
    ["[y, x; x, y]", "two polynomials"],
    ["det([y, x, 1; x, y, 1])", "not square"],
    ["det([[y, x], [1]])", "of matrices"],
    ["det([y, x; 1])", "differ in length"],
    ["A = [0, 1; x, 0]; det(A - y*I)", "identity or the imaginary unit"],
    ["A = {{0, 1}, {x, 0}}; Det[A - y]", "entry by entry"],
    ["A = {{0, 1}, {x, 0}}; Det[A^2 - y IdentityMatrix[2]]", "entry by entry"],
    ["charpoly([0, 1; x, y], y)", "another name"],
    ["det(matid(1000))", "limit"],
    ["y - Mod(a, det([a, 1; -1, a]))*x", "not read here"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));
});
