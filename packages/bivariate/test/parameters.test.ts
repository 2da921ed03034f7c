import { Context } from "@unibranch/core";
import { checkField } from "@unibranch/core/testing";
import { extend, factorPolynomial, primeField, rational, rationals } from "@unibranch/fields";
import { gcd, Polynomials, resultant } from "@unibranch/poly";
import { describe, expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import { rationalFunctions, resultantInY } from "../src/index.ts";

const Qt = rationalFunctions(rationals, "t");
const FIELDS = {
  "Q(t)": Qt,
  "Q(t,s)": rationalFunctions(Qt, "s"),
  "Q(i)(t)": rationalFunctions(extend(rationals, [rational(1), rational(0), rational(1)], "i"), "t"),
  "Q(t)[a]/(a^3+t*a+1/t)": extend(Qt, [Qt.inverse(Qt.generator), Qt.generator, Qt.zero, Qt.one], "a"),
};

describe.each(Object.entries(FIELDS))("%s", (_, K) => {
  const [context, R] = [seeded(7), new Polynomials(K)];
  const small = () =>
    K.add(
      K.fromInteger(BigInt(context.random() % 5)),
      K.mul(K.generator, K.fromInteger(BigInt(1 + (context.random() % 3)))),
    );
  const fraction = () => K.mul(small(), K.inverse(small()));
  const product = (factors) => factors.reduce((f, g) => R.multiply(f, R.from(g), context), R.one);
  const text = (f) => f.map((c) => K.format(c)).join();

  test("it obeys the laws of a field", () => checkField(K, 3));

  test("a planted common factor is the gcd", () => {
    for (let round = 0; round < cases(1); round++) {
      const common = [fraction(), fraction(), K.one];
      const [f, g] = [1n, 2n].map((n) => product([common, [K.fromInteger(n), K.generator, K.one]]));
      expect(text(R.coefficients(gcd(R, f, g, context)))).toBe(text(common));
    }
  });

  test("planted factors come back", () => {
    // The generator is no square: it has a simple zero, or its norm has a simple pole.
    const [quadratic, first, second] = [
      [K.negate(K.generator), K.zero, K.one],
      [fraction(), K.one],
      [K.add(K.generator, K.fromInteger(9n)), K.one],
    ];
    const found = factorPolynomial(K, R.coefficients(product([quadratic, first, second, second])), context);
    expect(found.map(({ factor, multiplicity }) => `${text(factor)}^${multiplicity}`).sort()).toEqual(
      [`${text(quadratic)}^1`, `${text(first)}^1`, `${text(second)}^2`].sort(),
    );
  });

  test("the resultant has the values that Euclid's algorithm gives", () => {
    const [F, G] = [3, 2].map((d) =>
      Array.from({ length: d + 1 }, (_, i) => (i === 1 ? [fraction()] : [small(), K.one])),
    );
    const at = K.fromInteger(7n);
    const [f, g] = [F, G].map((H) => R.from(H.map((row) => R.evaluate(R.from(row), at))));
    expect(K.format(R.evaluate(R.from(resultantInY(K, F, G, context)), at))).toBe(
      K.format(resultant(R, f, g, context)),
    );
  });
});

test("a gcd survives coefficients that the first primes divide", () => {
  const [context, R] = [new Context(), new Polynomials(Qt)];
  let multiple = 1n;
  for (let n = 2n ** 31n - 200n; n < 2n ** 31n; n++) multiple *= n;
  const common = [Qt.fraction([rational(1), rational(multiple)], [rational(1), rational(1)]), Qt.one];
  const [f, g] = [Qt.one, Qt.fromInteger(multiple + 1n)].map((c) =>
    R.multiply(R.from(common), R.from([c, Qt.one]), context),
  );
  expect(R.equals(gcd(R, f, g, context), R.from(common))).toBe(true);
});

test("a quotient is written without inner fractions", () => {
  const K = FIELDS["Q(t,s)"];
  const t = K.fraction([Qt.generator]);
  expect(K.format(K.inverse(K.add(K.mul(t, K.generator), K.fromInteger(2n))))).toBe("1/(t*s + 2)");
  expect(Qt.format(Qt.fraction([rational(1, 2), rational(1)], [rational(0), rational(3, 2)]))).toBe("(2*t + 1)/(3*t)");
});

test("a parameter needs characteristic 0", () => {
  expect(() => rationalFunctions(primeField(5n), "t")).toThrow(/not perfect/);
});
