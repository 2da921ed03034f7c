/** What the pictures of real points share. */
import { fitted, line, readDecimal, type Sentence } from "@unibranch/formula/internal";
import type { Embedding } from "./plottable.ts";
import { dot, type Mark, type Position } from "./scene.ts";

export const isolatedMark = (at: Position): Mark[] => [dot(at, 2.6), dot(at, 5.5, { shape: "ring" })];

export const counted = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;

/** The line of a caption that says which embedding of the field is drawn. */
export function embeddingLine(embedding: Embedding["embedding"]): Sentence[] {
  const values = embedding.map(
    ({ name, value, float = readDecimal(value) }) => `${name} ≈ ${Number(float.toPrecision(6))}`,
  );
  return values.length > 0 ? [line`with ${fitted(values.join(", "), 40)}`] : [];
}
