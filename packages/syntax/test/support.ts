import { Context, UnibranchError } from "@unibranch/core";
import { SparsePolynomials } from "@unibranch/poly";
import { formatPolynomial, type ReadOptions, readPolynomial } from "@unibranch/syntax";

/** The text's polynomial modulo x^below, printed in x and y. */
export function expand(text: string, options: ReadOptions = {}, below = 20): string {
  const context = new Context();
  const { polynomial } = readPolynomial(text, options, context);
  const R = new SparsePolynomials(polynomial.field);
  return formatPolynomial(R.ring, R.terms(R.truncate(polynomial.terms(below, context), below)), ["x", "y"]);
}

/** "code: message" of the typed error that the action ends in. Any other error is thrown on. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof UnibranchError && error.code !== "internal") return `${error.code}: ${error.message}`;
    throw error;
  }
  return "accepted";
}
