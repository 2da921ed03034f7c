/**
 * Which system a text comes from, where that changes its meaning. Singular takes `2x`, `xy` and `3/2` for single
 * tokens, so that `2x^2` is 4x², and its `/` drops remainders. Its users fall into these traps too, so neither reading
 * is safe. The evidence may come after such a place, which is therefore noted, and judged at the end.
 */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { Systems } from "./systems.ts";
import type { Node } from "./tree.ts";

/** A power that Singular accepts: `x^2y`, `x^2/3` and `x^{2}` are errors there, and so have one reading. */
const POWER = /(\w+)\s*(?:\^|\*\*)\s*(\d+(?![\w.]|\/\d)|[(A-Za-z])/y;
/** What is glued to the front of a base, back to the start of Singular's token. */
const GLUED = /(?<=(\^|\*\*)?\s{0,8}((?:(?<!\w)\d+\/(?=\d))?\w*))/y;
/** The slash of a fraction that is one token. */
const ONE_NUMBER = /(?<=(?<!\w)\d+)\/\d/y;
/** Singular's integers have 32 bits. */
const LARGEST_INT = 2n ** 31n - 1n;

export const EXACT_QUOTIENTS = "/ is read as in mathematics, and not as Singular reads it";
const EXACT_DOUBLE_SLASH = "// is read as OSCAR's exact quotient, and not as Sage's, which rounds";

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
  readonly systems: Systems;
  /** The divisors after a `//` that may drop a remainder. */
  readonly doubtfulDivisors = new Set<Node>();
  readonly #source: SourceText;
  #isMacaulay = false;
  #hasDoubleSlash = false;
  #overflow: Trap | undefined;
  #token: Trap | undefined;
  #quotient: Trap | undefined;

  constructor(source: SourceText) {
    this.#source = source;
    this.systems = new Systems(source.text);
  }

  get isMacaulay(): boolean {
    return this.#isMacaulay || this.systems.shows("macaulay");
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
    if (this.systems.isSurely("magma")) this.#source.fail(at, "// starts a comment in Magma; write / or add a space");
    this.#hasDoubleSlash ||= this.systems.fits("oscar") && !this.systems.isSurely("oscar");
    this.#token ??= { at, message: "// starts a comment in Singular, and divides in OSCAR; write / or add a space" };
  }

  /** Judges the `//` before the last of these factors. It is exact in OSCAR, and rounds in Sage and Macaulay2. */
  checkFloorQuotient(factors: readonly Node[], inverted: readonly boolean[], at: number): void {
    const divisor = factors[factors.length - 1];
    if (inverted.at(-2)) this.#source.fail(at, "a/b//c is a/(b/c) in OSCAR; add parentheses");
    if (this.isSingular || this.systems.isSurely("oscar")) return;
    if (!divisor.value) this.doubtfulDivisors.add(divisor);
    else if (!this.systems.fits("oscar") && this.#hasRemainder(factors, inverted) !== false)
      this.#source.fail(at, "// rounds down in Sage and Macaulay2, and is exact in OSCAR; write / or the quotient");
  }

  /** Notes a product or a power of integers that were written as such. */
  noteArithmetic({ value, operands, at }: Node): void {
    if (this.#overflow || !value || (-LARGEST_INT <= value.numerator && value.numerator <= LARGEST_INT)) return;
    const isInt = (node: Node): boolean => this.#isInteger(node) && (node.value?.numerator ?? 0n) <= LARGEST_INT;
    const message = "Singular's integers overflow here; write the number out";
    if (operands.length > 0 && operands.every(isInt)) this.#overflow = { at, message };
  }

  #isInteger(node: Node): boolean {
    return node.value?.denominator === 1n && !(node.kind === "reference" && this.ringElements.has(node.name));
  }

  /** Whether the last factor leaves a remainder in the product of the others, if all are integers. */
  #hasRemainder(factors: readonly Node[], inverted: readonly boolean[]): boolean | undefined {
    if (inverted.lastIndexOf(true, -2) >= 0 || !factors.every((factor) => this.#isInteger(factor))) return undefined;
    const [divisor, ...others] = factors.map(({ value }) => value?.numerator ?? 1n).reverse();
    return divisor !== 0n && others.reduce((product, n) => product * n, 1n) % divisor !== 0n;
  }

  /** Notes the `/` before the last of these factors. To Singular `2/3` is one number, and `2 / 3` is 0. */
  noteQuotient(factors: readonly Node[], inverted: readonly boolean[], at: number): void {
    if (this.#quotient || !factors.at(-1)?.value) return;
    if (matchAt(ONE_NUMBER, this.#source.text, at)) {
      if (inverted.at(-2)) this.#quotient = { at, message: "Singular reads a/2/3 as a/(2/3); add parentheses" };
      return;
    }
    if (!this.#hasRemainder(factors, inverted)) return;
    const message = "Singular rounds this quotient of integers down; write a fraction as 1/2, with no blanks";
    this.#quotient = { at, message };
  }

  /**
   * The notes for a text that only borrows Singular's monomials, or OSCAR's fractions.
   * @throws ParseError at a place that Singular reads in its own way.
   */
  judge(): string[] {
    if (!this.isSingular && !this.hasShortPower) return this.#hasDoubleSlash ? [EXACT_DOUBLE_SLASH] : [];
    const trap = this.#token ?? (this.isSingular ? (this.#quotient ?? this.#overflow) : undefined);
    if (trap) this.#source.fail(trap.at, trap.message);
    return this.#quotient ? [EXACT_QUOTIENTS] : [];
  }
}
