/** Polynomials in t with ball coefficients, constant first. */
import { activeContext } from "@unibranch/core/internal";
import { add, type Ball, type Balls } from "./ball.ts";

export type Series = readonly Ball[];

/** a/2^k. */
export function halved({ re, im, radius }: Ball, k: number): Ball {
  return { re: re >> BigInt(k), im: im >> BigInt(k), radius: (radius >> BigInt(k)) + 3n };
}

export function power(B: Balls, a: Ball, n: number): Ball {
  if (n <= 0) return n === 0 ? B.one : power(B, B.inverse(a), -n);
  const half = power(B, B.mul(a, a), n >> 1);
  return n % 2 ? B.mul(half, a) : half;
}

function plus(f: Series, g: Series): Series {
  return f.length < g.length ? plus(g, f) : f.map((c, j) => (j < g.length ? add(c, g[j]) : c));
}

function times(B: Balls, f: Series, g: Series, most = Infinity): Series {
  activeContext().checkpoint();
  const product = new Array<Ball>(f.length === 0 ? 0 : Math.min(most, f.length + g.length - 1)).fill(B.zero);
  for (const [j, b] of g.entries()) {
    for (let i = 0; b !== B.zero && i < f.length && i + j < most; i++)
      product[i + j] = add(product[i + j], B.mul(f[i], b));
  }
  return product;
}

/** Σ rows[i]·P^i, modulo t^most. */
export function valueAt(B: Balls, rows: readonly Series[], P: Series, most = Infinity): Series {
  return rows.reduceRight((sum, row) => plus(times(B, sum, P, most), row.slice(0, most)), []);
}

/** Each row, which is a polynomial in x, at x(t). */
export function rowsAt(B: Balls, rows: readonly Series[], x: Series): Series[] {
  return rows.map((row) =>
    valueAt(
      B,
      row.map((c) => [c]),
      x,
    ),
  );
}

/** The terms c·Y^i·t^j of Σ rows[i]·(P + Y)^i. */
export function shifted(B: Balls, rows: readonly Series[], P: Series): { i: number; j: number; c: Ball }[] {
  let H: Series[] = [];
  for (const row of rows.toReversed()) H = [row, ...H].map((lower, i) => plus(lower, times(B, H[i] ?? [], P)));
  return H.flatMap((row, i) => row.map((c, j) => ({ i, j, c })));
}
