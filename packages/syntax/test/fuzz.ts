/** Texts that are nearly right, since those reach further into the grammar than random bytes do. */
import { Context } from "@unibranch/core";
import { decodeText, readCurve, readField, readPolynomial, toLatex } from "@unibranch/syntax";
import fc from "fast-check";
import { refusal } from "./support.ts";

const ATOMS = "x y x y x y 1 2 3 0 5 1/2 0.5 12 99999999999999999999 1e9 a I t z x2 xy x_1 w".split(" ");
const NOISE = [
  ...String.raw`+ - * / ^ ** // ( ) [ ] { } , ; : = := == . .. ' " $ # % & ! < -> \ \\ /* */ (* *) _ e E O S f(x,y)`.split(
    " ",
  ),
  ...String.raw`\frac \sqrt \left \cdot \in \pmod \sin sqrt Mod mod RootOf Poly Eq Rational exp ² ⁻ ₁ ½ √ α − х __proto__`.split(
    " ",
  ),
  ..."subst diff resultant homog .subs( /. -- B(x) R.<x,y>= QQ[x,y] GF(9) %1= minpoly=".split(" "),
  ...[" ", "\n", "\\\n", "\r\n", "\x1b", "\0", "\ud800", "w=", "sage:"],
];

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { depthSize: "medium", maxDepth: 6 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie("expression"), fc.constantFrom(..."++--**/ "), tie("expression")).map((parts) => parts.join("")),
    fc
      .tuple(tie("expression"), fc.constantFrom(..."2 3 0 -1 (1/2) (-2/3) 50 1000000000".split(" ")))
      .map(([a, n]) => `(${a})^${n}`),
    fc
      .tuple(fc.constantFrom("", "", "exp", "log", "sqrt", "tan", "cos", "O", "RootOf"), tie("expression"))
      .map(([f, a]) => `${f}(${a})`),
    fc
      .tuple(
        fc.constantFrom("subst(A,x,B)", "diff(A,y)", "resultant(A,B,t)", "homog(A,z)"),
        tie("expression"),
        tie("expression"),
      )
      .map(([call, a, b]) => call.replace("A", a).replace("B", b)),
    fc.tuple(tie("expression"), fc.constantFrom("5", "a^2+2", "y^2+2")).map(([a, m]) => `Mod(${a},${m})`),
  ),
}));

const damaged = (texts: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...NOISE)), { maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (now, [place, cut, piece]) =>
          now.slice(0, place % (now.length + 1)) + piece + now.slice((place % (now.length + 1)) + cut),
        text,
      ),
    );

const declaration = fc.constantFrom(
  "ring r=(0,a),(x,y),(dp(1),C); minpoly=a2+2; poly f=",
  "K.<a> = GF(3^2, 'a'); R.<x,y> = K[[]]\n",
  "Q := Rationals(); K<a> := ext<Q | t^2+2>; A<x,y> := AffineSpace(K, 2); f := A.1*",
  'k, t = rational_function_field(GF(5), :t)\nR, (x, y) = polynomial_ring(k, ["x", "y"])\n',
  "R = toField(ZZ/5[a]/(a^2+2))[x..z] -- a ring\n",
);

const text = fc.oneof(
  fc.tuple(damaged(declaration), expression).map((parts) => parts.join("")),
  expression,
  expression.map((a) => `y^2-x*(${a})`),
  expression.map((a) => `w=${a};w^2-x${" ".repeat(600)}`),
  damaged(expression),
  fc.array(fc.constantFrom(...ATOMS, ...NOISE), { maxLength: 12 }).map((pieces) => pieces.join("")),
  fc.uint8Array({ maxLength: 40 }).map(decodeText),
);

const field = fc.constantFrom("Q", "F5", "F2", "GF(3^2)", "Q(sqrt(2))", "Q[a]/(a^2+2)", "Qp5");
const rarely = <T>(values: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, values);
const options = fc.record({
  field: fc.oneof(fc.constant(undefined), field, rarely(damaged(field))),
  at: rarely(fc.oneof(fc.constantFrom("1", "infinity", "x^2+2"), text)),
  point: rarely(
    rarely(fc.array(expression, { minLength: 2, maxLength: 3 }).map((list) => list.join(list[2] ? ":" : ","))),
  ),
  over: rarely(rarely(field)),
  vars: rarely(rarely(damaged(fc.constant("y,x")))),
});

/** Any text gives a result or a typed error, and neither lets a control character through. */
export const robustness = fc.property(text, options, (poly, chosen) => {
  const budget = () => new Context({ timeout: 0.3, maxMemory: 64 });
  const shown = [
    refusal(() => {
      const { polynomial, echo } = readPolynomial(poly, chosen, budget());
      const { precision, i } = polynomial.terms(12, budget());
      if (precision < 12 && !/O|order/.test(poly)) throw new Error("less precision than was asked for");
      if ((i.at(-1) ?? 0) > polynomial.degree || /\p{Cc}/u.test(echo)) throw new Error("a wrong degree or echo");
    }),
    refusal(() => readCurve(poly, chosen, budget())),
    refusal(() => readField(poly, budget())),
  ];
  toLatex(poly);
  return !/(?!\n)\p{Cc}/u.test(shown.join());
});
