/** What is measured. */
import type { FamilyName, Variation } from "./families.ts";

export type Peer = "is_irred" | "hnexpansion" | "factorpadic";

/** One family at growing sizes. A rival is dropped after the first size at which it passes the cap. */
export interface Series {
  readonly name: string;
  readonly family: FamilyName;
  readonly field: string;
  readonly command: "irreducible" | "balanced" | "analyze";
  readonly sizes: readonly number[];
  readonly arnp?: boolean;
  readonly peer?: Peer;
  readonly variation?: Variation;
}

const P = "F32003";
const LARGE = `F${2n ** 61n - 1n}`;

const COMMANDS = {
  tower: "irreducible",
  twins: "balanced",
  steep: "irreducible",
  contact: "irreducible",
  comb: "analyze",
  radicals: "irreducible",
  padic: "analyze",
} as const;

function series(name: string, family: FamilyName, field: string, sizes: number[], more: Partial<Series> = {}): Series {
  return { name, family, field, command: COMMANDS[family], sizes, ...more };
}

export const FAMILIES: readonly Series[] = [
  series("tower", "tower", P, [4, 5, 6, 7, 8, 9, 10, 11], { arnp: true, peer: "is_irred" }),
  series("twins", "twins", P, [4, 5, 6, 7, 8, 9, 10], { arnp: true, peer: "hnexpansion" }),
  series("steep", "steep", P, [8, 16, 32, 64, 128, 256, 512], { arnp: true, peer: "is_irred" }),
  series("contact", "contact", P, [8, 16, 100, 1000, 10000, 50000, 160000], { arnp: true, peer: "is_irred" }),
  series("comb", "comb", P, [8, 16, 32, 64, 128], { peer: "hnexpansion" }),
  series("tower-q", "tower", "Q", [4, 5, 6, 7, 8, 9], { arnp: true, peer: "is_irred" }),
  series("radicals", "radicals", "Q", [2, 3, 4, 5, 6, 7], { arnp: true, peer: "hnexpansion" }),
  series("padic-5", "padic", "Qp5", [4, 5, 6, 7, 8, 9], { peer: "factorpadic" }),
  series("padic-2", "padic", "Qp2", [4, 5, 6, 7, 8, 9], { peer: "factorpadic" }),
];

/** The same families, changed so that no speed-up can rest on their special form. */
export const VARIATIONS: readonly Series[] = [
  series("tower, other coefficients", "tower", P, [10], { variation: { scaled: true } }),
  series("tower over Q, other coefficients", "tower", "Q", [8], { variation: { scaled: true } }),
  series("tower, index 3 at each level", "tower", P, [6], { variation: { q: 3 } }),
  series("tower, index 5 at each level", "tower", P, [4], { variation: { q: 5 } }),
  series("tower modulo 2^61 − 1", "tower", LARGE, [10]),
  series("tower, y → y + s(x)", "tower", P, [10], { variation: { translation: 2 } }),
  series("steep modulo 2^61 − 1", "steep", LARGE, [512]),
  series("steep, y → y + s(x)", "steep", P, [256], { variation: { translation: 2 } }),
  series("contact modulo 2^61 − 1", "contact", LARGE, [50000]),
  series("comb, other coefficients, y → y + s(x)", "comb", P, [64], { variation: { scaled: true, translation: 40 } }),
  series("radicals, y → y + s(x)", "radicals", "Q", [6], { variation: { translation: 3 } }),
];

export const PRODUCTS = { moduli: [32003n, 2n ** 31n - 1n, 2n ** 61n - 1n], exponents: [6, 10, 14, 18, 20] };
