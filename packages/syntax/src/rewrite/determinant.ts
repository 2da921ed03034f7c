/**
 * Determinants in the tree, by Berkowitz's algorithm. It does not divide and expands nothing, so it serves every field,
 * any number of names, and entries that are series. A node that is plainly zero is `undefined`.
 */
import { rationals } from "@unibranch/fields";
import type { Builder } from "../grammar/builder.ts";
import type { Node } from "../grammar/tree.ts";
import { sumOfTerms } from "./substitute.ts";

type Entry = Node | undefined;

/** ± Σ aₖ·bₖ. */
function dot(build: Builder, a: readonly Entry[], b: (k: number) => Entry, isNegated: boolean, at: number): Entry {
  const products = a.flatMap((left, k) => {
    const right = left && b(k);
    return left && right
      ? [
          build.plain(
            "product",
            [left, right].map((node) => build.reference(node, at)),
          ),
        ]
      : [];
  });
  const signs = products.map(() => isNegated);
  return products.length > 0 ? build.chain("sum", products, signs) : undefined;
}

/** The coefficients of det(T − A), from that of Tⁿ down. Each leading minor's is a Toeplitz multiple of the last. */
function characteristic(build: Builder, A: readonly (readonly Entry[])[], at: number): Entry[] {
  const one = build.number(rationals.one, at);
  let coefficients: Entry[] = [one];
  for (const [n, row] of A.entries()) {
    build.context.checkpoint();
    const toeplitz = [one, row[n] && build.chain("sum", [row[n]], [true])];
    let column = A.slice(0, n).map((above) => above[n]);
    for (let k = 0; k < n; k++) {
      const v = column;
      toeplitz.push(dot(build, v, (j) => row[j], true, at));
      if (k < n - 1) column = v.map((_, i) => dot(build, v, (j) => A[i][j], false, at));
    }
    const last = coefficients;
    coefficients = toeplitz.map((_, i) => dot(build, last, (j) => toeplitz[i - j], false, at));
  }
  return coefficients;
}

/** The determinant of the first size² operands, row by row, or their characteristic polynomial at the one after them. */
export function determinant(build: Builder, operands: readonly Node[], size: number, at: number): Node {
  const entries = operands.map((node) => (node.value?.numerator === 0n ? undefined : node));
  const A = Array.from({ length: size }, (_, i) => entries.slice(i * size, (i + 1) * size));
  const coefficients = characteristic(build, A, at);
  const eigenvalue = operands.at(size * size);
  if (!eigenvalue)
    return build.chain("sum", [coefficients[size] ?? build.number(rationals.zero, at)], [size % 2 === 1]);
  const terms = coefficients.flatMap((c, k) => (c ? [[build.reference(c, at), [size - k]] as const] : []));
  return sumOfTerms(build, [eigenvalue], terms, at);
}
