/**
 * Which system a text comes from, where that changes its meaning. Singular takes `2x`, `xy` and `3/2` for single
 * tokens, so that `2x^2` is 4x², and its `/` drops remainders. Its users fall into these traps too, so neither reading
 * is safe. The evidence may come after such a place, which is therefore noted, and judged at the end.
 */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import type { Node } from "./tree.ts";

/** A power that Singular accepts: `x^2y`, `x^2/3` and `x^{2}` are errors there, and so have one reading. */
const POWER = /(\w+)\s*(?:\^|\*\*)\s*(\d+(?![\w.]|\/\d)|[(A-Za-z])/y;
/** What is glued to the front of a base, back to the start of Singular's token. */
const GLUED = /(?<=(\^|\*\*)?\s{0,8}((?:(?<!\w)\d+\/(?=\d))?\w*))/y;
/** The slash of a fraction that is one token. */
const ONE_NUMBER = /(?<=(?<!\w)\d+)\/\d/y;
const MACAULAY =
  /(?:^|[=;])[ \t(]{0,8}(?:ZZ\/\w|(?:QQ|ZZ|GF|frac|toField)\b[^\n[]{0,40}\[[a-z])|^i\d+ :|(?:load|needs)Package\b/m;

export const EXACT_QUOTIENTS = "/ is read as in mathematics, and not as Singular reads it";

interface Trap {
  readonly at: number;
  readonly message: string;
}

export class Dialect {
  /** Whether the text has a declaration, a head or a label of Singular's. */
  isSingular = false;
  /** Whether it has a monomial such as `x2y`, which people also borrow for other texts. */
  hasShortPower = false;
  /** The names that were defined as a `poly` or a `number`, and so are not integers. */
  readonly ringElements = new Set<string>();
  readonly #source: SourceText;
  #isMacaulay: boolean | undefined;
  #token: Trap | undefined;
  #quotient: Trap | undefined;

  constructor(source: SourceText) {
    this.#source = source;
  }

  get isMacaulay(): boolean {
    this.#isMacaulay ??= MACAULAY.test(this.#source.text);
    return this.#isMacaulay;
  }

  set isMacaulay(value: boolean) {
    this.#isMacaulay = value;
  }

  /** Notes the letter or number at this place, which is raised to a power. */
  notePower(at: number): void {
    const { text } = this.#source;
    if (this.#token || !/[\w/]/.test(text[at - 1] ?? "")) return;
    const [, base, exponent] = matchAt(POWER, text, at) ?? [];
    const [, raised, front] = (base && matchAt(GLUED, text, at)) || [];
    if (!front || raised || exponent === "1" || front === "1" || front === "1/") return;
    const n = /\d/.test(exponent) ? excerpt(exponent) : "n";
    const [a, b] = [front, base].map((part) => excerpt(part));
    const usual = a.endsWith("/") ? `${a}(${b}^${n})` : `${a}*${b}^${n}`;
    const message = `Singular reads ${a}${b}^${n} as (${a}${b})^${n}, and others as ${usual}; write one of these`;
    this.#token = { at: at - front.length, message };
  }

  /** Notes the `//` at this place, which was taken to divide. */
  noteDoubleSlash(at: number): void {
    this.#token ??= { at, message: "// starts a comment in Singular, and divides in OSCAR; write / or add a space" };
  }

  /** Notes the `/` before the last of these factors. To Singular `2/3` is one number, and `2 / 3` is 0. */
  noteQuotient(factors: readonly Node[], inverted: readonly boolean[], at: number): void {
    if (this.#quotient || !factors.at(-1)?.value) return;
    if (matchAt(ONE_NUMBER, this.#source.text, at)) {
      if (inverted.at(-2)) this.#quotient = { at, message: "Singular reads a/2/3 as a/(2/3); add parentheses" };
      return;
    }
    if (inverted.lastIndexOf(true, -2) >= 0) return;
    let dividend = 1n;
    for (const [t, factor] of factors.entries()) {
      const isRingElement = factor.kind === "reference" && this.ringElements.has(factor.name);
      if (factor.value?.denominator !== 1n || isRingElement) return;
      const n = factor.value.numerator;
      if (t < factors.length - 1) dividend *= n;
      else if (n === 0n || dividend % n === 0n) return;
    }
    const message = "Singular rounds this quotient of integers down; write a fraction as 1/2, with no blanks";
    this.#quotient = { at, message };
  }

  /**
   * The notes for a text that only borrows Singular's monomials.
   * @throws ParseError at a place that Singular reads in its own way.
   */
  judge(): string[] {
    if (!this.isSingular && !this.hasShortPower) return [];
    const trap = this.#token ?? (this.isSingular ? this.#quotient : undefined);
    if (trap) this.#source.fail(trap.at, trap.message);
    return this.#quotient ? [EXACT_QUOTIENTS] : [];
  }
}
