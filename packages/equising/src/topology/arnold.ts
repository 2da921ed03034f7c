/** Arnold's classes of modality at most 2. For plane curves each is one equisingularity class, so its key names it. */
import { rationals as Q, rational } from "@unibranch/fields";
import type { ClassTree } from "./class.ts";

export interface ArnoldClass {
  readonly key: string;
  readonly modality: number;
}

/** The key of a node, as `classOf` writes it. */
function node(numerator: number, denominator: number, ...limbs: string[]): string {
  const names = [...new Set(limbs)].sort().map((name) => {
    const count = limbs.filter((limb) => limb === name).length;
    return count > 1 ? `${count}*${name}` : name;
  });
  return `${Q.format(rational(numerator, denominator))}(${names.join(",")})`;
}

/** The roots of y² + xⁿ. */
const double = (n: number): string => (n % 2 === 0 ? node(n, 2, "o", "o") : node(n, 2, "2:o"));

/** J_(k,p): y³ + xᵏy² + x^(3k+p). */
const J = (k: number, p: number): string => node(k, 1, "o", ...(p === 0 ? ["o", "o"] : [double(2 * k + p)]));

/** E_6k, E_(6k+1) and E_(6k+2): y³ + x^(3k+1), y³ + x^(2k+1)·y and y³ + x^(3k+2). */
function E(milnor: number): ArnoldClass | undefined {
  const [k, rest] = [Math.floor(milnor / 6), milnor % 6];
  if (k < 1 || k > 3 || rest > 2) return undefined;
  return { key: rest === 1 ? node(2 * k + 1, 2, "2:o", "o") : node(3 * k + 1 + rest / 2, 3, "3:o"), modality: k - 1 };
}

const W: Readonly<Record<number, ArnoldClass>> = {
  12: { key: "5/4(4:o)", modality: 1 },
  13: { key: "4/3(3:o,o)", modality: 1 },
  17: { key: "5/3(3:o,o)", modality: 2 },
  18: { key: "7/4(4:o)", modality: 2 },
};

const having = (holds: boolean, modality: number, key: string): ArnoldClass | undefined =>
  holds ? { key, modality } : undefined;

/** By their letters: the classes with one index, and those with two. A Z is a line across an E or a J. */
const SINGLE: Readonly<Record<string, (milnor: number) => ArnoldClass | undefined>> = {
  A: (k) => having(k >= 1, 0, double(k + 1)),
  D: (k) => having(k >= 4, 0, k === 4 ? J(1, 0) : node(1, 1, "o", double(k - 2))),
  E,
  Z: (k) => {
    const triple = E(k - 5);
    return triple && having(triple.modality < 2, triple.modality + 1, node(1, 1, "o", triple.key));
  },
  W: (k) => W[k],
};

const SERIES: Readonly<Record<string, (k: number, p: number) => ArnoldClass | undefined>> = {
  J: (k, p) => having(k === 2 || k === 3, k - 1, J(k, p)),
  X: (k, p) => having(k === 1, 1, node(1, 1, "o", "o", ...(p === 0 ? ["o", "o"] : [double(2 + p)]))),
  Y: (r, s) => having(5 <= r && r <= s, 1, node(1, 1, double(r - 2), double(s - 2))),
  Z: (k, p) => having(k === 1, 2, node(1, 1, "o", J(2, p))),
  W: (k, p) => having(k === 1, 2, node(3, 2, "2:o", p === 0 ? "2:o" : double(3 + p))),
  "W#": (k, p) => having(k === 1 && p >= 1, 2, node(3, 2, `2:${node(6 + p, 4, ...(p % 2 ? ["4:o"] : ["o", "o"]))}`)),
};

/** The class with this name, spelled as results spell it: `E12`, `J2,0`, `W#1,3`, `Y5,6`. */
export function arnoldClass(name: string): ArnoldClass | undefined {
  const [, letter = "", k, p] = /^([A-Z]#?)(\d{1,15})(?:,(\d{1,15}))?$/.exec(name) ?? [];
  return p === undefined ? SINGLE[letter]?.(Number(k)) : SERIES[letter]?.(Number(k), Number(p));
}

/** The name of a class, given 2δ − r + 1. That leaves few to compare its key with. */
export function arnoldName(root: ClassTree, milnor: number): { arnold: string; modality: number } | undefined {
  // In Y_(r,s), μ = r + s + 1, and the roots of one of the two double points part at (r − 2)/2.
  const exponent = root.node?.limbs[0].node?.exponent ?? Q.zero;
  const r = Number((2n * exponent.numerator) / exponent.denominator) + 2;
  const names = [
    ...Object.keys(SINGLE).map((letter) => `${letter}${milnor}`),
    ...Object.entries({ J2: 10, J3: 16, X1: 9, Z1: 15, W1: 15, "W#1": 15 }).map(
      ([k, least]) => `${k},${milnor - least}`,
    ),
    `Y${[r, milnor - 1 - r].sort((a, b) => a - b)}`,
  ];
  for (const arnold of names) {
    const found = arnoldClass(arnold);
    if (found?.key === root.key) return { arnold, modality: found.modality };
  }
  return undefined;
}
