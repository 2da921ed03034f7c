/** The embeddings of a number field in C, as balls. */
import { type Context, type Field, InputError } from "@unibranch/core";
import type { Rational, Tower } from "@unibranch/fields";
import { type Folding, foldModulus, towerOverQ } from "@unibranch/fields/internal";
import { type Ball, Balls, TooWide } from "./ball.ts";
import { isolateRoots } from "./roots.ts";

/** An embedding of a tower over Q in C, by the images of its generators. */
export interface Embedding {
  readonly real: boolean;
  readonly roots: readonly Ball[];
}

export function evaluation(B: Balls, { roots }: Embedding): Folding<Rational, Ball> {
  return { ground: (c) => B.fromRational(c), level: (images, i) => B.evaluate(images, roots[i]) };
}

/** The embeddings of the whole tower that extend one of its lowest levels. */
export function embeddingsOf<E>(B: Balls, tower: Tower<E, Rational>, below: Embedding, context: Context): Embedding[] {
  if (below.roots.length === tower.levels.length) return [below];
  const modulus = foldModulus(tower, below.roots.length, evaluation(B, below));
  return isolateRoots(B, modulus, below.real, context).flatMap(({ ball, real }) =>
    embeddingsOf(B, tower, { real, roots: [...below.roots, ball] }, context),
  );
}

export function expectDecimals<E>(K: Field<E>, digits: number): void {
  if (!towerOverQ(K)) throw new InputError("decimals need Q or a number field");
  if (!Number.isSafeInteger(digits) || digits < 1) throw new InputError("the digits must be a positive integer");
}

/** Doubles the precision until the attempt, which holds `size` balls, has proved its digits. */
export function withEnoughBits<T>(digits: number, size: number, attempt: (B: Balls) => T, context: Context): T {
  for (let bits = 64 + 4 * digits; ; bits *= 2) {
    context.reserve(size * (bits + 64));
    try {
      return attempt(new Balls(bits));
    } catch (error) {
      if (!(error instanceof TooWide)) throw error;
    }
  }
}
