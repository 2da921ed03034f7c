/** From text to a `Source`, and what is computed from it once for the answer, the pictures and the series. */

import { type DescentOptions, descend, stepsOf, type TypeTree } from "@unibranch/approx";
import { lazyOf, sparseParts } from "@unibranch/bivariate/internal";
import { type Context, RepeatedFactorError, type Source } from "@unibranch/core";
import { recalled } from "@unibranch/core/internal";
import type { Policy } from "@unibranch/edges";
import { exactForm } from "@unibranch/edges/internal";
import { factorLocally, type LocalFactors } from "@unibranch/factor";
import type { Wording } from "@unibranch/formula";
import { atMost, worded } from "@unibranch/formula/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import {
  type CurveReading,
  type EquationReading,
  formatField,
  formatPolynomial,
  type Noted,
  type Reading,
  type ReadOptions,
  readEquation,
  readPolynomials,
} from "@unibranch/syntax";
import { printedPoint, readAboveFibre, readCompared, readCurveOver, readCurves } from "@unibranch/syntax/internal";
import { type GroundRing, localFieldOf, PADIC, requireRing, SERIES } from "./ground.ts";

/** What was read. Every result has it. */
export interface Input {
  /** What was read, in plain spelling, shortened if long. */
  readonly poly: string;
  /** The field, as `field` takes it. */
  readonly field: string;
  /** The series variable, then the polynomial variable. Over Q_p, the first is p. */
  readonly variables: readonly string[];
  /** Over a proper extension of Q_p: the element, in its generators, whose powers valuations and precisions count. */
  readonly uniformiser?: string;
  /** Over a proper extension of Q_p: its own invariants. */
  readonly extension?: {
    /** The ramification index over Q_p. */
    readonly e: number;
    /** The residue degree over Q_p. */
    readonly f: number;
    readonly residueField: string;
    /** If f > 1, an element whose residue is the generator of `residueField`. */
    readonly residueGenerator?: string;
  };
  /**
   * The coordinates of the fibre or point, if one was given. In the other keys, x and y name coordinates that vanish
   * there: x − x0, or 1/x.
   */
  readonly centre?: readonly string[];
  /** Present if the text has a power series or an O-term, and so is no polynomial that a global command takes. */
  readonly localOnly?: true;
  /** The choices made in reading, and the poles cleared. */
  readonly notes: readonly string[];
  /** Those of the notes that have formulas, each cut into prose and formulas by turns. */
  readonly noteParts?: readonly Wording[];
}

export function notesOf({ notes, noteParts }: Noted): Pick<Input, "notes" | "noteParts"> {
  return { notes, ...(noteParts && { noteParts }) };
}

/** With the notes on further texts. */
export function withNotes(input: Input, others: readonly Noted[]): Input {
  const all = [input, ...others];
  const noteParts = all.flatMap((noted) => noted.noteParts ?? []);
  return {
    ...input,
    notes: [...new Set(all.flatMap(({ notes }) => notes))],
    ...(noteParts.length > 0 && { noteParts }),
  };
}

function describeExtension(reading: Reading): Pick<Input, "uniformiser" | "extension"> {
  if (reading.prime === undefined) return {};
  const [{ e, f, uniformiser, residueGenerator, ring }, L] = [localFieldOf(reading), reading.polynomial.field];
  if (e * f === 1) return {};
  const generator = f > 1 && { residueGenerator: L.format(residueGenerator) };
  const extension = { e, f, residueField: formatField(ring.residueField), ...generator };
  return { uniformiser: L.format(uniformiser), extension };
}

/** Its source has the residues E and the polynomials P. */
export class Problem<E = unknown, P = unknown> {
  readonly reading: Reading & Partial<EquationReading>;
  readonly ground: GroundRing;
  readonly source: Source<E, P>;
  #test?: { readonly tree: TypeTree<E, P>; readonly keys: DescentOptions["keys"] };
  #factorisation?: LocalFactors<E, P>;
  #parts?: ReturnType<Problem["squareFreeParts"]>;

  constructor(reading: Reading, ground: GroundRing, source: Source<E, P>) {
    this.reading = reading;
    this.ground = ground;
    this.source = source;
  }

  get input(): Input {
    const { echo, fieldName, variables, centre } = this.reading;
    const place = centre.length > 0 && { centre };
    const scope = this.source.exact === undefined && { localOnly: true as const };
    return {
      poly: echo,
      field: fieldName,
      variables,
      ...describeExtension(this.reading),
      ...place,
      ...scope,
      ...notesOf(this.reading),
    };
  }

  /** @throws InputError over another ring than K[[x]]. */
  requireSeries(what: string): LazyPolynomial<unknown> {
    requireRing(this.reading.fieldName, [SERIES], what);
    return this.reading.polynomial;
  }

  /** A polynomial of the ring, as text. */
  format(f: P, y: string = this.reading.variables[1]): string {
    const { reading, ground, source } = this;
    return formatPolynomial(reading.polynomial.field, ground.terms(source.ring, f, reading), [reading.variables[0], y]);
  }

  /** The tree of a test. One with the paper's keys serves for short ones too, so ask for the steps first. */
  test(policy: Policy, context: Context, keys?: "paper"): TypeTree<E, P> {
    if (this.#test?.tree.policy !== policy || (keys && this.#test.keys !== keys)) {
      this.#test = { tree: descend(this.source, context, { policy, keys }), keys };
    }
    return this.#test.tree;
  }

  /**
   * It goes on from the test, if there was one that is worth it.
   * @throws RepeatedFactorError, which does not name the factor.
   */
  factorisation(context: Context): LocalFactors<E, P> {
    this.#factorisation ??= this.unlessVisiblyRepeated(() => factorLocally(this.#headStart() ?? this.source, context));
    return this.#factorisation;
  }

  /** The square-free decomposition of an exact input. */
  squareFreeParts(context: Context): { polynomial: LazyPolynomial<unknown>; multiplicity: number }[] {
    const { polynomial } = this.reading;
    const F = exactForm(polynomial) ?? polynomial;
    this.#parts ??= sparseParts(F.field, F.terms(Infinity, context), context).map(({ factor, multiplicity }) => ({
      polynomial: lazyOf(F.field, factor),
      multiplicity,
    }));
    return this.#parts;
  }

  /** A test that stops at its first polygon saves little, and the paper's key there makes a sparse input dense. */
  #headStart(): TypeTree<E, P> | undefined {
    const { tree, keys } = this.#test ?? {};
    return tree && keys && stepsOf(tree).length <= 1 ? undefined : tree;
  }

  /** @throws RepeatedFactorError, without any `work`, if the text shows one. */
  unlessVisiblyRepeated<T>(work: () => T): T {
    if (this.reading.showsRepeatedFactor) throw new RepeatedFactorError("the polynomial has a repeated factor");
    return work();
  }
}

export function problemOf(reading: Reading, context: Context): Problem {
  const ground = reading.prime === undefined ? SERIES : PADIC;
  return new Problem(reading, ground, ground.sourceOf(reading.polynomial, reading, context));
}

/** What a workbench has read before is not read again, and so keeps all that was computed of it. */
export function readOnce<T>(key: readonly unknown[], context: Context, read: () => T): T {
  context.report("reading the polynomial");
  return recalled(context, [...key, atMost(0)], read);
}

export function readProblems(texts: readonly string[], options: ReadOptions, context: Context): Problem[] {
  return readOnce(["problems", texts, options], context, () =>
    readPolynomials(texts, options, context).map((found) => problemOf(found, context)),
  );
}

/** Whoever asks about the roots in y of a polynomial in x most likely means those in x, so this comes before all else. */
export function notingAbsence<R extends Problem["reading"]>(reading: R): R {
  const { polynomial, variables, prime, notes, noteParts = [], index = 1 } = reading;
  if (polynomial.degree > 0) return reading;
  const [x, y] = variables;
  const isInX = prime === undefined && index === 1 && (exactForm(polynomial)?.degreeInX ?? 0) > 0;
  const advice = isInX ? worded`; to factor in ${x}, ask the command components` : [];
  const note = worded`${y} does not occur, and this command is about factors and roots in ${y}${advice}`;
  return { ...reading, notes: [note.join(""), ...notes], noteParts: [note, ...noteParts] };
}

/** Reads a polynomial above the fibre `at`. A trace leaves the paper's keys in it, which other questions must not see. */
export function readFibre(
  text: string,
  { field, vars, at, over, trace }: ReadOptions & { trace?: boolean },
  context: Context,
): Problem {
  return readOnce(["fibre", text, field, vars, at, over, trace], context, () =>
    problemOf(notingAbsence(readAboveFibre(text, { field, vars, at, over }, context)), context),
  );
}

/** Reads an equation whose roots above the fibre `at` are wanted, those that begin with `root` if that is given. */
export function readRoots(
  text: string,
  { field, vars, at, root }: ReadOptions & { root?: string },
  context: Context,
): Problem {
  context.report("reading the polynomial");
  const reading = notingAbsence(readEquation(text, { field, vars, at, root }, context));
  if (reading.polynomial.degree > 0) return problemOf(reading, context);
  const note = worded`to expand a formula, write ${`${reading.variables[1]} = …`}, or ask the command terms`;
  return problemOf(
    { ...reading, notes: [...reading.notes, note.join("")], noteParts: [...(reading.noteParts ?? []), note] },
    context,
  );
}

/** The options for a point, which may bring its field along. */
export function pointAt(at: string | undefined): Pick<ReadOptions, "point" | "over"> {
  return at === undefined ? {} : printedPoint(at);
}

/** Reads a curve at the point `at`. */
export function readGerm(text: string, options: ReadOptions, context: Context): Problem {
  return readGerms([text], options, context)[0];
}

/** Reads curves at the point `at`, over one field and in one pair of variables. */
export function readGerms(texts: readonly string[], { field, vars, at }: ReadOptions, context: Context): Problem[] {
  return readProblems(texts, { field, vars, ...pointAt(at), anyOrder: true }, context);
}

/** Reads curves at the point `at`, each over its own field unless only one of them names a ring. */
export function readComparedGerms(
  texts: readonly string[],
  { field, vars, at }: ReadOptions,
  context: Context,
): Problem[] {
  context.report("reading the polynomial");
  return readCompared(texts, { field, vars, ...pointAt(at) }, context).map((reading) => problemOf(reading, context));
}

/** A projective curve, once it is read. */
export type Curve<E = unknown> = CurveReading<E> & { readonly input: Input };

function withInput(curve: CurveReading): Curve {
  return {
    ...curve,
    input: { poly: curve.echo, field: curve.fieldName, variables: curve.variables, ...notesOf(curve) },
  };
}

/** Reads curves over one field, and in the same coordinates. */
export function readWholeCurves(texts: readonly string[], { field, vars }: ReadOptions, context: Context): Curve[] {
  context.report("reading the polynomial");
  return readCurves(texts, { field, vars }, context).map(withInput);
}

export function readWholeCurve(text: string, { field, vars, parameter, over }: ReadOptions, context: Context): Curve {
  const options = { field, vars, parameter, over };
  return readOnce(["curve", text, options], context, () => withInput(readCurveOver(text, options, context)));
}
