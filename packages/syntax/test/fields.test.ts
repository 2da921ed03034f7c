import { Context } from "@unibranch/core";
import { SparsePolynomials } from "@unibranch/poly";
import { formatField, formatPolynomial, readField, readPolynomial, toLatex } from "@unibranch/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { expand, refusal } from "./support.ts";

test.each([
  ["Q", ["QQ", "ℚ", "Rationals()", "0", "Q[a]/(a-1)"]],
  ["F101", ["101", "GF(101)", "F_101", "\\mathbb{F}_{101}", "𝔽₁₀₁", "Z/101Z"]],
  ["F2305843009213693951", ["GF(2^61-1)"]],
  ["F2[a]/(a^2+a+1)", ["F4", "GF(2^2)", "GF(2, 2)", "GF(2)[a]/<a^2 + a + 1>"]],
  ["Q[i]/(i^2+1)", ["Q(i)", "QQ[i]"]],
  ["Q[a]/(a^2-2)", ["Q(sqrt(2))", "ℚ(√2)", "Q[a]/(3a^2 - 6)"]],
  ["Q[a]/(a^2-2)[b]/(b^2-3)", ["Q(sqrt(2), sqrt(3))"]],
  ["Qp5", ["Q_5", "Qp(5)", "\\mathbb{Q}_5"]],
])("the spellings of %s", (name, spellings) => {
  for (const text of [name, ...spellings]) expect(readField(text, new Context()).name).toBe(name);
});

test.each([
  ["F561", "not a prime"],
  ["Z/4Z", "4 is not prime"],
  ["Qp6", "6 is not prime"],
  ["Q[a]/(a^4+4)", "the factor a^2"],
  ["Q[a]/((a^2+1)^2)", "the factor a^2 + 1"],
  ["F5[a]/(5*a^2+1)", "positive degree"],
  ["Q[a]/(b^2+1)", "b is not defined"],
  ["R", "not a field"],
])("%s is refused", (text, cause) => {
  expect(refusal(() => readField(text, new Context()))).toMatch(/^field: /);
  expect(refusal(() => readField(text, new Context()))).toContain(cause);
});

test.each([
  ["y - sqrt(2)*x", "Q[a]/(a^2-2)"],
  ["y - I*x", "Q[a]/(a^2+1)"],
  ["y - sqrt(9/4)*x", "Q"],
  ["Mod(1,5)*y - x", "F5"],
  ["y - x (mod 7)", "F7"],
  ["y - Mod(t, t^3 - 2)*x", "Q[t]/(t^3-2)"],
  ["y - Mod(i, i^2 + 1)*x", "Q[a]/(a^2+1)"],
  ["y - RootOf(_Z^3 - _Z - 1)*x", "Q[a]/(a^3-a-1)"],
])("%s chooses %s", (text, name) => expect(readPolynomial(text, {}, new Context()).fieldName).toBe(name));

test.each([
  "sqrt(8) - 2*sqrt(2)",
  "sqrt(6) - sqrt(2)*sqrt(3)",
  "sqrt(-2)*sqrt(-3) + sqrt(6)",
  "sqrt(-2) - I*sqrt(2)",
  "sqrt(2) - (2^(1/4))^2",
  "2^(1/3)*4^(1/3) - 2",
])("radicals keep their relations: %s", (zero) => {
  for (const field of [undefined, "F601"]) expect(expand(`y + x*(${zero})`, { field })).toBe("y");
});

test("the radicals of a place agree with those of the polynomial", () => {
  expect(expand("y + x + I*sqrt(-2)", { at: "sqrt(2)" })).toBe("y + x");
});

test.each([
  ["y - sqrt(2)", { field: "Q" }],
  ["y - Mod(1,5)", { field: "F7" }],
  ["Mod(1,7)*y - Mod(1,5)", {}],
  ["y - x/5", { field: "F5" }],
  ["y - Mod(a, a^2+1)", { field: "Q(sqrt(2))" }],
  ["y - x", { field: "F7", over: "F25" }],
])("%s does not fit %j", (text, options) => expect(refusal(() => expand(text, options))).toMatch(/^field: /));

test.each(["Q", "F2", "F170141183460469231731687303715884105727", "GF(5^3)", "Q[a]/(a^2-1/2)[b]/(b^2-a)"])(
  "printing then parsing is the identity over %s",
  (name) => {
    const { field } = readField(name, new Context());
    const R = new SparsePolynomials(field);
    const exponents = fc.array(fc.tuple(fc.nat(5), fc.oneof(fc.nat(3), fc.nat(1e12))), { maxLength: 80, size: "max" });
    const order = fc.constantFrom(undefined, "ascending" as const, "descending" as const);
    fc.assert(
      fc.property(exponents, fc.nat(), fc.nat(3), order, (pairs, seed, pole, order) => {
        const context = new Context({ seed });
        const f = R.from([
          { i: 6, j: 0, c: field.one },
          ...pairs.map(([i, j]) => ({ i, j, c: field.random(context) })),
        ]);
        const text = formatPolynomial(field, R.terms(R.shift(f, 0, -pole)), ["t", "w"], { order });
        const { polynomial } = readPolynomial(text, { field: formatField(field), vars: "t,w" }, context);
        expect(R.terms(polynomial.terms(Infinity, context))).toEqual(R.terms(f));
      }),
      runs(3, 40),
    );
  },
);

test("LaTeX", () => {
  expect(toLatex("3/2*z1*x^(3/2) - psi2^10 + (1.5e-7 + 2*I)*x^3/2 + O(x^4)")).toBe(
    String.raw`\frac{3}{2} z_{1} x^{3/2} - \psi_{2}^{10} + \left(1.5 \cdot 10^{-7} + 2 \mathrm{i}\right) x^{3}/2 + O\left(x^{4}\right)`,
  );
  const plain = "y^12 - 3/4*x^10*y + 2*x^11";
  expect(expand(toLatex(plain))).toBe(plain);
});

test("exports check their arguments", () => {
  const calls = [
    () => readPolynomial(5 as never, {}, new Context()),
    () => readField("Q", 7 as never),
    () => formatField(null as never),
    () => toLatex([] as never),
  ];
  for (const call of calls) expect(refusal(call)).toMatch(/^input: /);
});
