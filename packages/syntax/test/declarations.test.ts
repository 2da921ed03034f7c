import { Context } from "@unibranch/core";
import { type ReadOptions, readPolynomial } from "@unibranch/syntax";
import { expect, test } from "vitest";
import { readField } from "../src/index.ts";
import { expand, expectRefused, expectSame } from "./support.ts";

const read = (text: string, options: ReadOptions = {}) => readPolynomial(text, options, new Context());

test.each([
  ['LIB "sing.lib";\noption(redSB);\nring r = QQ, (x,y), (dp(1), ds(1), C); short=0;\npoly f = y2-9x3;\nquit;', "Q"],
  ["ring r=(ZZ/7),(x,y),ds; poly f=y2-9x3;", "F7"],
  ["ring r=ZZ/7, // the field\n (x(1..2)), wp(2,3); poly f=x(2)^2-9*x(1)^3;", "F7"],
  ["ring r=integer,(x(1),x(2)),lp; poly f; f=var(2)^2-9*var(1)^3;", "Q"],
  ["ring r; ideal I=y2-9x3; I[1];", "F32003"],
  ["ring r=QQ[x,y]; ring s=5,(x,y),dp; setring r; poly f=y2-9x3;", "Q"],
  ["int p=11; ring r=p,(x,y),dp; poly f=y2-9x3;", "F11"],
  ["ring r=(0,t),y,dp; poly f=y2-9t3;", "Q"],
  ["using Oscar\nS, (a, b) = polynomial_ring(GF(7), 2) # two\ng = b^2 - 9*a^3", "F7"],
  ['#= a\nblock =#\nR, (x, y) = QQ["x", "y"];\nplane_curve(y^2 - 9x^3)', "Q"],
  ["R, x = polynomial_ring(QQ, :x => 1:2)\nx[2]^2 - 9*x[1]^3", "Q"],
  ["k, y = rational_function_field(QQ, :y)\nS, x = polynomial_ring(k, :x; cached=false)\nx^2 - 9*y^3", "Q"],
  ['k, t = power_series_ring(GF(5), 30, "t")\nS, x = k[:x]\nx^2 - 9*t^3', "F5"],
  ["A = affine_space(QQ, [:p, :q])\np, q = coordinates(A)\nq^2 - 9*p^3", "Q"],
  ['p := 7; k := FiniteField(p); /* here */\nP<x,y> := LocalPolynomialRing(k, 2, "lgrevlex");\ny^2 - 9*x^3;', "F7"],
  ["Q := RationalField(); A<u,v> := AffineSpace(Q, 2);\nC := Curve(A, v^2 - 9*u^3);", "Q"],
  ["K<t> := PowerSeriesRing(GF(7), 20); _<X> := PolynomialRing(K); X^2 - K!9*t^3;", "F7"],
  ["P := PolynomialRing(GF(7), 2); b := P.2; a := P.1; b^2 - 9*a^3;", "F7"],
  ["P := PolynomialRing(Integers(), 2); P.2^2 - 9*P.1^3;", "Q"],
  ["P<[x]> := PolynomialRing(Integers(7), 2); x[2]^2 - 9*x[1]^3;", "F7"],
  ["R.<x,y> = PolynomialRing(GF(7), 2, order='negdegrevlex')\nf = R(y^2 - 9*x^3)", "F7"],
  ["K.<t> = QQ[[]]\nR.<x> = K[]\nx^2 - 9*t^3", "Q"],
  ["R = PolynomialRing(Zmod(7), 'a,b'); a, b = R.gens(); b^2 - 9*a^3", "F7"],
  ["x, y = GF(7)['x,y'].gens()\ny^2 - 9*x^3", "F7"],
  ["A.<x,y> = AffineSpace(2, QQ)\nCurve([y^2 - 9*x^3], A)", "Q"],
  ["R.<t> = QQ[]; K.<a> = NumberField(t^2+1); S.<x,y> = QQ[]; y^2 - 9*x^3", "Q"],
  ["from sympy import *\nx = Symbol('x'); y = symbols('y', real=True)\ny**2 - 9*x**3", "Q"],
  ["-- y^3\nkk = ZZ/7\nR = kk[x,y, MonomialOrder => Lex] -- 2\nf = y^2 - 9*x^3 -- x^5", "F7"],
  ["i1 : QQ[x_1..x_2]; -* a\nblock *-\ni2 : I = ideal(x_2^2 - 9*x_1^3)", "Q"],
  ["y^2 - 9*x^3 -- a cusp", "Q"],
  ["y^2 -- x^3 --2*x^3 - 12*x^3", "Q"],
])("%j is over %s", (text, field) => {
  expectSame(text, "y^2-9*x^3", {}, { field });
  expect(read(text).fieldName).toBe(field);
});

test.each([
  ["ring r=(0,a),(x,y),ds; minpoly=a2+1; poly f=y2-(a3+2)*x;", "Q[a]/(a^2+1)"],
  ["ring r=(7,a),(x,y),ds; minpoly=a^2+1; poly f=y2-a3x-2x;", "F7[a]/(a^2+1)"],
  ["ring r=(9,a),(x,y),ds; poly f=y2-a3x-2x;", "F3[a]/(a^2-a-1)"],
  [
    "Z<x> := PolynomialRing(Rationals()); m := x^2-3; K<a> := NumberField(m); P<x,y> := PolynomialRing(K,2); F",
    "Q[a]/(a^2-3)",
  ],
  ["k := GF(5); U<t> := PolynomialRing(k); K<a> := ext<k | t^2+2>; P<x,y> := PolynomialRing(K,2); F", "F5[a]/(a^2+2)"],
  ["K := GF(2,8); P<x,y> := PolynomialRing(K,2); a := K.1; F", "F2[a]/(a^8+a^4+a^3+a^2+1)"],
  ["K.<a> = GF(5^4); R.<x,y> = K[]; F", "F5[a]/(a^4-a^2-a+2)"],
  ["K.<a> = GF(9, modulus=x^2+1); R.<x,y> = K[]; F", "F3[a]/(a^2+1)"],
  ["K.<a> = CyclotomicField(12); R.<x,y> = K[]; F", "Q[a]/(a^4-a^2+1)"],
  ["K.<b> = QuadraticField(2); U.<t> = K[]; L.<a> = K.extension(t^2-b); R.<x,y> = L[]; F", "Q[b]/(b^2-2)[a]/(a^2-b)"],
  ['Qt, t = QQ[:t]\nK, a = number_field(t^3 - 1//2, "a")\nR, (x,y) = polynomial_ring(K, [:x,:y])\nF', "Q[a]/(a^3-1/2)"],
  ['K, a = finite_field(2, 6, "a")\nR, (x,y) = K[:x,:y]\nF', "F2[a]/(a^6+a^4+a^3+a+1)"],
  ["K = toField(QQ[a]/(a^2+1))\nR = K[x,y]\nF", "Q[a]/(a^2+1)"],
  ["R = GF(9)[x,y]\nF", "F3[a]/(a^2-a-1)"],
  ["z^2 - Mod(y^3+2, y^2+1)*x", "Q[a]/(a^2+1)"],
  ["y^2 + Mod(-y^3-2, y^2+1)*x", "Q[a]/(a^2+1)"],
  ["w^2 - Mod(x^3, x^2+1)*t - (x-x+2)*t", "Q[a]/(a^2+1)"],
  ["y^2 - Mod(Mod(1,5)*x^3+2, Mod(1,5)*x^2+Mod(2,5))*t", "F5[a]/(a^2+2)"],
])("%j is over %s", (template, field) => {
  const plain = "y^2-(a^3+2)*x";
  const text = template.replace(/F$/, plain);
  expectSame(text, plain, {}, { field });
  expect(read(text).fieldName).toBe(field);
});

test("the integers lie in any field, and a declared Qp is taken", () => {
  expect(expand("S.<x> = ZZ[]; x^2-2", { field: "Qp7" })).toBe("y^2 - 2");
  expect(expand("S.<x,y> = ZZ[]; y^2+8*x", { field: "F7" })).toBe("y^2 + x");
  expect(read("K := pAdicField(5, 20); P<x> := PolynomialRing(K); x^2-5;").prime).toBe(5n);
});

test.each([
  ["K.<t> = FunctionField(GF(5)); R.<x,y> = K[]; y^2-t*x^3", "not perfect"],
  ["y^2-x^3-c*x", '--field "Q(c)"'],
  ["R, (x,y) = free_algebra(QQ, 2)\ny^2-x^3", "free_algebra is not a known field, ring or space"],
  ["P<x,y> := PolynomialRing(k, 2); y^2-x^3;", "needs a field or a ring that is known"],
  ["R.<x,y> = CC[]; y^2-x^3", "exact arithmetic"],
  ["ring r=real,(x,y),dp; poly f=y2-x3;", "exact arithmetic"],
  ["ring r=9,(x,y),dp; poly f=y2-x3;", "not prime"],
  ["ring r=0,(x,y),dp; map m=r,y,x; poly f=y2-x3;", "a statement with map"],
  ["ring r=0,(x,y),dp; poly f=y2; ring s=7,(x,y),dp; poly g=f-x3;", "another ring"],
  ["K.<a> = GF(2^64); R.<x,y> = K[]; y^2-a*x", "give a modulus"],
  ["K.<a> = NumberField(x^2-1); R.<x,y> = K[]; y^2-a*x", "reducible"],
  ["K<a> := QuadraticField(8); y^2-a*x;", "square-free"],
  ["R = QQ[x,y]\ny^2+x--x^3", "comment in Macaulay2"],
  ["ideal I=y2-x3; I[2];", "only one entry"],
  ["f = y^2-x^3; milnor(f)", "milnor is not a known function"],
  ["y^2-g(x,y)", "g is not a known function"],
])("%j is refused", (text, cause) => expectRefused(text, cause));

test.each(["Q(t)", "Q(s,t)", "Q[i]/(i^2+1)(t)", "Q(t)[a]/(a^2-1/t)(s)"])("%s reads back", (field) =>
  expect(readField(field, new Context()).name).toBe(field),
);
