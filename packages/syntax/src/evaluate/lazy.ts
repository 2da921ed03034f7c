/** A program as a `LazyPolynomial`: its degree proved, its poles cleared, and its longest expansion remembered. */

import { type Context, type Field, InputError, LimitError, PrecisionError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import type { Constant } from "../field/ground.ts";
import { LIMITS } from "../limits.ts";
import { evaluate, type Window } from "./evaluate.ts";
import { numeratorOf } from "./numerator.ts";
import type { Program, Sparse } from "./program.ts";

/** The first window. A narrower one would save nothing. */
const FIRST_SPAN = 8;

/** The result in ever wider windows, until `isEnough` accepts it. */
function search(
  program: Program,
  window: Omit<Window, "span">,
  goal: string,
  isEnough: (f: Sparse) => boolean,
  context: Context,
): Sparse {
  for (let span = FIRST_SPAN; !program.series || span <= LIMITS.seriesSearch; span *= program.series ? 2 : 4) {
    const f = evaluate(program, { ...window, span }, context);
    if (f && isEnough(f)) return f;
  }
  if (program.isTruncated) throw new PrecisionError(`the O(…) in the input hides ${goal}; give more terms`);
  throw new LimitError(
    `the limit of ${LIMITS.seriesSearch} terms of a series was reached in the search for ${goal}; something that should not vanish may be zero, so simplify the input`,
  );
}

/** The degree in y, from the top rows alone. Rows that cancel exactly are passed over. */
function provedDegree(program: Program, context: Context): number {
  const { R, result } = program;
  for (let [bound, rows] = [result.degree, 1]; bound >= 0; ) {
    const isSettled = (f: Sparse): boolean => f.precision === Infinity || R.degree(f) === bound;
    const top =
      result.kind === "literal" && isSettled(result.value)
        ? result.value
        : search(program, { rows }, "the leading coefficient, or the first term of a divisor", isSettled, context);
    if (top.i.length > 0) return R.degree(top);
    bound = result.degree - rows;
    // A series cannot be shown to vanish, so its rows are opened one at a time.
    rows = program.series ? rows + 1 : 2 * rows;
  }
  throw new InputError("the polynomial is zero over this field");
}

export class Expansion implements LazyPolynomial<Constant> {
  readonly field: Field<Constant>;
  readonly degree: number;
  readonly degreeInX?: number;
  readonly cleared?: LazyPolynomial<Constant>;
  /** The program's value is multiplied by this power of x. */
  readonly poleOrder: number;
  readonly #program: Program;
  readonly #origin: Window["origin"];
  #known: Sparse | undefined;
  /** Whether `#known` has reached the text's own O(x^n). */
  #isFinal = false;
  /** The powers of x that cancellation has cost so far. */
  #loss = 0;
  #span = FIRST_SPAN;

  constructor(field: Field<Constant>, program: Program, origin: Window["origin"], context: Context) {
    const { R, series, steps } = program;
    this.field = field;
    this.#program = program;
    this.#origin = origin;
    this.degree = provedDegree(program, context);
    this.poleOrder = 0;
    if (series || steps.some((step) => step.kind === "literal" && R.valuation(step.value) < 0)) {
      const isSettled = (f: Sparse): boolean => f.i.length > 0 || f.precision >= 0;
      const f = search(
        program,
        { origin },
        "the order of its pole, or the first term of a divisor",
        isSettled,
        context,
      );
      this.poleOrder = Math.max(0, -R.valuation(f));
      this.#known = R.shift(f, 0, this.poleOrder);
    }
    if (!series) this.degreeInX = Math.max(0, program.result.degreeInX + this.poleOrder);
    const numerator = series && numeratorOf(program);
    if (!numerator) return;
    let expansion: Expansion | undefined;
    const terms = (precision: number, context: Context): Sparse => {
      expansion ??= new Expansion(field, numerator, origin, context);
      return expansion.terms(precision, context);
    };
    this.cleared = { field, degree: this.degree, degreeInX: numerator.result.degreeInX, terms };
  }

  /** Whether the text is an exact product, one of whose factors is a power of something that involves y. */
  get isWrittenAsPower(): boolean {
    const { result, series } = this.#program;
    // When the formal degree is attained, so is that of each factor.
    if (series || this.degree < result.degree) return false;
    const factors = new Set([result]);
    for (const step of factors) if (step.kind === "product") for (const operand of step.operands) factors.add(operand);
    return [...factors].some((step) => step.kind === "power" && step.n > 1 && step.degree > 0);
  }

  terms(precision: number, context: Context): Sparse {
    using _ = enter({ context });
    const { R, series, isTruncated } = this.#program;
    if (!(precision >= 0) || (series && precision === Infinity)) {
      throw new InputError("the precision must be a natural number, and finite for a series");
    }
    while (!this.#known || (this.#known.precision < precision && !this.#isFinal)) {
      const known = this.#known?.precision ?? 0;
      // An O(x^n) is approached by doubling, so that no series is expanded far beyond it.
      const span = isTruncated
        ? 2 * Math.max(this.#span, known)
        : Math.max(this.#span, Math.ceil(precision) + this.#loss);
      const f = evaluate(this.#program, { span, origin: this.#origin }, context);
      const reached = f ? f.precision + this.poleOrder : 0;
      if (f && (reached > known || !this.#known)) this.#known = R.shift(f, 0, this.poleOrder);
      else if (f && isTruncated) this.#isFinal = true;
      if (reached < precision) this.#loss = Math.max(this.#loss + 1, Math.min(span - reached, 2 * span));
      this.#span = span;
    }
    return this.#known;
  }
}
