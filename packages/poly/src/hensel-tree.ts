/**
 * Hensel lifting of many coprime factors along one valuation, down a balanced tree, so that all of them together cost a
 * logarithmic number of passes over the polynomial. Nothing is lifted until it is asked for, and a lift resumes where
 * it stopped.
 */
import type { Context } from "@unibranch/core";
import { type Refinable, remembered } from "@unibranch/core/internal";
import { Divisor } from "./division.ts";
import { type HenselState, type LiftingRing, liftFactor } from "./hensel.ts";
import type { Scale, Value, Weight } from "./units.ts";

/** A polynomial, or a factor of it, at any precision. */
export interface LazyFactor<P> {
  readonly degree: number;
  /**
   * For an input, the cut proves each coefficient. A lifted factor promises less, but all that a descent needs: its error
   * has a *value* of at least the cut, in the valuation that split it off and so in every later one. The cut is lower
   * than asked only where the input ends.
   */
  readonly at: Refinable<P>;
  /** The input modulo a power of π. A lifted factor has none. */
  readonly modulo?: Refinable<P>;
}

/** What a polynomial is known by before it is lifted. `T` is its reduction: the terms of least value. */
export interface Reduction<T> {
  /** In y. */
  readonly degree: number;
  readonly value: Value;
  form(context: Context): T;
}

export interface Lifting<P, T> {
  readonly ring: LiftingRing<P>;
  readonly scale: Scale;
  multiply(a: T, b: T, context: Context): T;
  /** To relative precision 1: the monic factor with the reduction h, of a polynomial with the reduction f. */
  start(h: T, f: T, context: Context): HenselState<P>;
  tidy?(f: P, value: Value, context: Context): P;
}

export type Node<P, T> = Reduction<T> & { readonly factor: LazyFactor<P> };

/** For each of some coprime pieces, the monic factor that has it as its reduction. If they cover `whole`, it is monic. */
export function henselTree<P, T>(
  lifting: Lifting<P, T>,
  whole: Node<P, T>,
  pieces: readonly Reduction<T>[],
): LazyFactor<P>[] {
  const degrees = pieces.map(({ degree }) => degree);
  const total = degrees.reduce((sum, degree) => sum + degree, 0);
  const parent = total === whole.degree ? whole : lifted(lifting, whole, productOf(lifting, pieces));
  if (pieces.length === 1) return [parent.factor];
  let middle = 1;
  for (let degree = degrees[0]; middle < pieces.length - 1 && 2 * (degree + degrees[middle]) <= total; )
    degree += degrees[middle++];
  const halves = [pieces.slice(0, middle), pieces.slice(middle)];
  const products = halves.map((half) => productOf(lifting, half));
  const lighter = products[0].degree <= products[1].degree ? 0 : 1;
  const node = lifted(lifting, parent, products[lighter]);
  return halves.flatMap((half, n) =>
    henselTree(
      lifting,
      n === lighter ? node : { ...products[n], factor: cofactor(lifting, parent, node, products[n]) },
      half,
    ),
  );
}

/** The factor of a monic polynomial that has this reduction, and its cofactor, whose reduction may be a constant. */
export function splitOff<P, T>(
  lifting: Lifting<P, T>,
  whole: Node<P, T>,
  piece: Reduction<T>,
): [LazyFactor<P>, LazyFactor<P>] {
  const node = lifted(lifting, whole, piece);
  return [
    node.factor,
    cofactor(lifting, whole, node, { degree: whole.degree - piece.degree, value: whole.value - piece.value }),
  ];
}

function productOf<P, T>(lifting: Lifting<P, T>, pieces: readonly Reduction<T>[]): Reduction<T> {
  let known: T | undefined;
  const half = pieces.length >> 1;
  const form = (context: Context): T => {
    if (half === 0) return pieces[0].form(context);
    const [a, b] = [pieces.slice(0, half), pieces.slice(half)].map((part) => productOf(lifting, part).form(context));
    return lifting.multiply(a, b, context);
  };
  return {
    degree: pieces.reduce((sum, { degree }) => sum + degree, 0),
    value: pieces.reduce((sum, { value }) => sum + value, 0),
    form: (context) => (known ??= form(context)),
  };
}

/** The factor of a piece, from a function that gives it, and the relative precision reached, towards that asked. */
function factorOf<P, T>(
  { ring, scale }: Lifting<P, T>,
  piece: Omit<Reduction<T>, "form">,
  towards: (n: Value, context: Context) => [P, Value],
): LazyFactor<P> {
  const { slope } = scale;
  const at = (below: Weight, context: Context): P => {
    const [factor, n] = towards(scale.ceilValue(below) - piece.value, context);
    return ring.recut(factor, { slope, below: Math.min(below, scale.floorWeight(piece.value + n)) }, context);
  };
  return { degree: piece.degree, at: remembered(ring, slope, piece.degree * slope.m, at) };
}

/** A node's factor to the relative precision n, or as far as the input goes, and that precision. */
function approach<P, T>(
  { ring, scale }: Lifting<P, T>,
  { factor, value }: Node<P, T>,
  n: Value,
  context: Context,
): [P, Value] {
  const f = factor.at(scale.cutUnder(value + n).below, context);
  return [f, Math.min(n, scale.floorValue(ring.cutOf(f).below) - value)];
}

function lifted<P, T>(lifting: Lifting<P, T>, parent: Node<P, T>, piece: Reduction<T>): Node<P, T> {
  const { ring, scale } = lifting;
  let state: HenselState<P> | undefined;
  const factor = factorOf(lifting, piece, (wanted, context) => {
    state ??= lifting.start(piece.form(context), parent.form(context), context);
    if (wanted > state.n) {
      const [F, n] = approach(lifting, parent, wanted, context);
      const tidy = (f: P, value: Value): P => lifting.tidy?.(f, value, context) ?? f;
      state = liftFactor(ring, F, state, n, context, { ...scale, ofF: parent.value, ofH: piece.value, tidy });
    }
    return [state.H, state.n];
  });
  return { ...piece, factor };
}

/** The other factor costs one division. */
function cofactor<P, T>(
  lifting: Lifting<P, T>,
  parent: Node<P, T>,
  sibling: Node<P, T>,
  piece: Omit<Reduction<T>, "form">,
): LazyFactor<P> {
  const { ring: R, scale } = lifting;
  return factorOf(lifting, piece, (wanted, context) => {
    const [[F, n], [H, m]] = [parent, sibling].map((node) => approach(lifting, node, Math.max(1, wanted), context));
    // Where the input ends too soon, nothing is known of it.
    if (R.degree(F) < parent.degree || R.degree(H) < sibling.degree) return [R.slice(F, 0, 0), -piece.value];
    const divisor = R.recut(H, { slope: scale.slope, below: R.weight(H) + R.cutOf(F).below - R.weight(F) }, context);
    const [G] = new Divisor(R, divisor).divideInBlocks(F, context);
    return [lifting.tidy?.(G, piece.value + Math.min(n, m), context) ?? G, Math.min(n, m)];
  });
}
