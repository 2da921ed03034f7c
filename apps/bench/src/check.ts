/** Every answer is compared with what its construction says. */
import { deepStrictEqual, ok } from "node:assert";
import type { Rational } from "@unibranch/fields";
import type { Builder, Instance, Sparse } from "./families/builder.ts";

interface Answer {
  readonly [key: string]: unknown;
  readonly special?: readonly { readonly degree: number }[];
  readonly precision?: number;
  readonly components?: readonly Readonly<Record<string, unknown>>[];
  readonly factors?: readonly { readonly e: number; readonly f: number; readonly poly?: string }[];
}

/** A printed sum of terms c*x^j*y^i with integer coefficients. */
function read(on: Builder, text: string): Sparse {
  const terms = text
    .replaceAll(" ", "")
    .split(/(?=[+-])/)
    .map((term) => {
      const [j, i] = [/x(?:\^(\d+))?/, /y(?:\^(\d+))?/]
        .map((power) => power.exec(term))
        .map((found) => (found ? Number(found[1] ?? 1) : 0));
      const size = BigInt(/^[+-]?(\d+)/.exec(term)?.[1] ?? 1);
      return { i, j, c: on.K.fromInteger(term.startsWith("-") ? -size : size) };
    });
  return on.R.from(terms);
}

function isProduct(on: Builder, F: Sparse, factors: readonly string[], precision: number): boolean {
  const product = factors.reduce((f, text) => on.R.truncate(on.times(f, read(on, text)), precision), on.term(1, 0, 0));
  const error = on.R.terms(on.R.truncate(on.minus(F, product), precision));
  if (!on.prime) return error.length === 0;
  const modulus = on.prime ** BigInt(precision);
  return error.every(({ c }) => (c as Rational).numerator % modulus === 0n);
}

/** @throws AssertionError if the answer is wrong. */
export function check(on: Builder, { polynomial, expected }: Instance, answer: Answer, label: string): void {
  const { factors = [], precision } = answer;
  const components = answer.components?.map(({ degree, multiplicity, conjugates }) => ({
    degree,
    multiplicity,
    conjugates,
  }));
  const values = answer.special?.reduce((count, { degree }) => count + degree, 0);
  const found: Answer = { ...answer, factors: factors.map(({ e, f }) => ({ e, f })), components, values };
  // `factor` gives no discriminant, but can be multiplied out.
  const isLifted = answer.command === "factor" && precision !== undefined;
  for (const key of isLifted ? ["factors"] : Object.keys(expected))
    deepStrictEqual(found[key], expected[key], `${label}: wrong ${key}`);
  if (isLifted)
    ok(
      isProduct(
        on,
        polynomial,
        factors.map(({ poly = "" }) => poly),
        precision,
      ),
      `${label}: wrong product`,
    );
}
