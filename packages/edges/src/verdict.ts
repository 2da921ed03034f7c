/** What every test does before and after its descent, whichever algorithm descends. */
import { type Context, InputError, RepeatedFactorError, type Source } from "@unibranch/core";
import { enter, expectChoice } from "@unibranch/core/internal";
import { branchesOf, chainOf, tameDiscriminant } from "./contact/tree.ts";
import type { Obstacle, Policy } from "./polygon/degeneracy.ts";
import { type EdgeData, isWild } from "./polygon/edge-data.ts";
import { type Fibre, fibreOf, monicModel, resultantValuation } from "./source/fibre.ts";

/** A descent on a monic polynomial of degree at least 2: the edges that it passed, and what stopped it, if anything. */
export interface Descent extends Partial<Obstacle> {
  readonly edges: readonly EdgeData[];
  /** For a wildly ramified result, whose edge data do not determine it: the valuation of the discriminant, if finite. */
  readonly wildDiscriminant?: () => number | undefined;
}

/** The reason given for a repeated or inseparable factor. */
export const REPEATED_ROOT = "it has a repeated root";

interface Outcome {
  readonly degree: number;
  /** The power of the uniformiser that divides F. The verdict is about the rest. */
  readonly content: number;
  readonly edges: readonly EdgeData[];
}

/** Whether F is irreducible, absolutely irreducible or pseudo-irreducible over the field of fractions. */
export type Verdict =
  | (Outcome & Obstacle & { readonly holds: false })
  | (Outcome & {
      readonly holds: true;
      /** The degree of each branch. */
      readonly e: number;
      /** The number of branches. */
      readonly f: number;
      /** val Res(F, F_y). It is `undefined` if F is inseparable, or if the input's precision leaves it open. */
      readonly discriminantValuation: number | undefined;
    });

/**
 * The monic polynomial that a test descends on, unless the fibre alone shows that it fails.
 * @throws InputError under the `square-free` policy if the characteristic divides the degree, or the field is too small.
 */
export function modelForTest<E, P>(fibre: Fibre<E, P>, policy: Policy, context: Context): Source<E, P> | Obstacle {
  expectChoice("policy", policy, ["irreducible", "linear", "square-free"]);
  const { primitive, atInfinity } = fibre;
  if (primitive.degree === 0) return { reason: "it has degree 0" };
  if (policy !== "square-free" && atInfinity > 0 && atInfinity < primitive.degree) {
    return { reason: "some of its roots are at infinity, and others are not" };
  }
  const model = monicModel(fibre, context);
  if (model === undefined) throw new InputError("the field is too small to move the roots away from infinity");
  if (policy === "square-free") requireTame(primitive, "the pseudo-irreducibility test");
  return model;
}

/** What a descent on the model says of F. */
export function conclude<E, P>(
  fibre: Fibre<E, P>,
  { edges, reason, reasonParts, wildDiscriminant }: Descent,
  context: Context,
): Verdict {
  const outcome = { degree: fibre.primitive.degree, content: fibre.content };
  if (reason !== undefined) return { ...outcome, holds: false, reason, ...(reasonParts && { reasonParts }), edges };
  const branches = branchesOf(chainOf(edges, undefined));
  const discriminant = wildDiscriminant ? wildDiscriminant() : tameDiscriminant(branches);
  const discriminantValuation =
    discriminant === undefined ? undefined : resultantValuation(fibre, discriminant, context);
  return { ...outcome, holds: true, edges, e: branches[0].e, f: branches[0].count, discriminantValuation };
}

/** A whole test, by a descent that keeps no tree. */
export function decide<E, P>(
  F: Source<E, P>,
  policy: Policy,
  descend: (monic: Source<E, P>) => Descent,
  context: Context,
): Verdict {
  using _ = enter({ source: F, context });
  const fibre = fibreOf(F, context);
  const model = modelForTest(fibre, policy, context);
  try {
    return conclude(
      fibre,
      "reason" in model ? { ...model, edges: [] } : F.degree === 1 ? { edges: [] } : descend(model),
      context,
    );
  } catch (error) {
    if (error instanceof RepeatedFactorError) return conclude(fibre, { edges: [], reason: REPEATED_ROOT }, context);
    throw error;
  }
}

/** @throws InputError, which names the algorithm, if the residue characteristic divides the degree. */
export function requireTame<E, P>({ ring, degree }: Source<E, P>, algorithm: string): void {
  if (!isWild(ring.residueField, degree)) return;
  const p = ring.residueField.characteristic;
  throw new InputError(
    `the characteristic ${p} divides the degree ${degree}, which ${algorithm} does not allow; try the default algorithm`,
  );
}
