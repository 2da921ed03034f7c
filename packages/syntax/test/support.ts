import { Context, UnibranchError } from "@unibranch/core";
import { SparsePolynomials } from "@unibranch/poly";
import { formatPolynomial, type ReadOptions, readCurve, readPolynomial } from "@unibranch/syntax";
import { expect } from "vitest";

/** Enough blanks to make a text long, so that its plain terms go through the scanner. */
export const PADDING = " ".repeat(600);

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

/** A curve, with its equation in the chart z = 1 printed in x and y. */
export function curve(text: string, options: ReadOptions = {}) {
  const reading = readCurve(text, options, new Context());
  const terms = new SparsePolynomials(reading.field).terms(reading.polynomial);
  return { ...reading, equation: formatPolynomial(reading.field, terms, ["x", "y"]) };
}

/** The text means what the plain one does, whether it is short or long. */
export function expectSame(
  text: string,
  plain: string,
  options: ReadOptions = {},
  plainOptions: ReadOptions = {},
): void {
  for (const padded of [text, text + PADDING]) expect(expand(padded, options)).toBe(expand(plain, plainOptions));
}

export function expectRefused(text: string, cause: string): void {
  for (const padded of [text, text + PADDING]) expect(refusal(() => expand(padded))).toContain(cause);
}
