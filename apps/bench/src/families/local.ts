/** Polynomials that are singular on one fibre, and whose answers follow from their construction. */
import { isPrime } from "@unibranch/fields";
import type { Builder, Instance, Sparse } from "./builder.ts";

/** Absolutely irreducible, with g characteristic pairs. */
export function tower(on: Builder, g: number): Instance {
  const { polynomial, delta } = chain(on, g);
  return { polynomial, delta, expected: { irreducible: true, f: 1, discriminantValuation: delta } };
}

/** Two towers that differ in their last coefficient alone. */
export function twins(on: Builder, g: number): Instance {
  const [a, b] = [1, 2].map((c) => chain(on, g - 1, c).polynomial);
  const delta = (5 * 4 ** g - 6 * 2 ** g - 2) / 3;
  return { polynomial: on.times(a, b), delta, expected: { balanced: true, discriminantValuation: delta } };
}

/** The tower with p for x: totally ramified, and wildly so for p = 2, where v(Δ) is larger than the one given. */
export function padic(on: Builder, g: number): Instance {
  const { polynomial, delta } = chain(on, g);
  return {
    polynomial,
    delta,
    expected: { factors: [{ e: 2 ** g, f: 1 }], ...(on.prime !== 2n && { discriminantValuation: delta }) },
  };
}

/** (y^n − x·D)² − x^n·y for a dense unit D and even n. Its first Puiseux transform is n times its size. */
export function steep(on: Builder, n: number): Instance {
  let dense = on.R.from([]);
  for (let i = n - 1; i >= 0; i--) {
    const row = i > 0 ? on.noise(n / 2, 0) : on.R.add(on.term(1, 0, 0), on.noise(n / 2 - 1, 1));
    dense = on.R.add(on.times(dense, on.y), row);
  }
  const inner = on.minus(on.power(on.y, n), on.R.shift(dense, 0, 1));
  return irreducible(on.minus(on.power(inner, 2), on.R.shift(on.y, 0, n)), n * n + 2 * n - 1);
}

/** A quartic whose roots share a dense series of length n. */
export function contact(on: Builder, n: number): Instance {
  const w = on.minus(on.y, on.noise(n, 1));
  const cusp = on.minus(on.power(w, 2), on.term(1, 3, 0));
  return irreducible(on.minus(on.power(cusp, 2), on.R.shift(w, 0, n + 5)), 2 * n + 19);
}

/** The n lines y = x + x² + … + x^i, which part one at a time; or, for q > 1, the branches (y − x − … − x^i)^q = x^(qi+1). */
export function comb(on: Builder, n: number): Instance {
  const { q = 1 } = on.variation;
  let [polynomial, line, delta] = [on.term(1, 0, 0), on.y, 0];
  for (let i = 1; i <= n; i++) {
    line = on.minus(line, on.term(on.coefficient(), i, 0));
    polynomial = on.times(polynomial, q === 1 ? line : on.minus(on.power(line, q), on.term(1, q * i + 1, 0)));
    delta += (q * i + 1) * (q - 1 + 2 * q * (n - i));
  }
  return branches(polynomial, delta, n, q);
}

/** n random smooth branches, a few of them tangent. */
export function bundle(on: Builder, n: number): Instance {
  const roots = Array.from({ length: n }, () => [on.pick(99), on.pick(99), on.pick(99)]);
  const polynomial = roots.map((root) => on.minus(on.y, on.inX(root, 1))).reduce((f, g) => on.times(f, g));
  // A root adds 0 with itself.
  const contacts = roots.flatMap((a) => roots.map((b) => 1 + a.findIndex((c, j) => c !== b[j])));
  return branches(
    polynomial,
    contacts.reduce((sum, contact) => sum + contact),
    n,
    1,
  );
}

/** w^p − π^m·w − π^m for m = pn + 1 and w = y − s, where s has n digits: as p divides the degree, no root shows them at once. */
export function wild(on: Builder, n: number): Instance {
  const p = Number(on.prime ?? on.K.characteristic);
  const m = p * n + 1;
  const digits = Array.from({ length: n }, () => on.term(on.context.random() % p, 0, 0));
  const s = on.horner([on.term(0, 0, 0), ...digits], on.uniformiser(1));
  const w = on.minus(on.y, s);
  const polynomial = on.minus(on.power(w, p), on.times(on.uniformiser(m), on.R.add(w, on.term(1, 0, 0))));
  // F_y = p·w^(p−1) − π^m, and w has the value m/p.
  return branches(polynomial, on.prime ? Math.min(p * m, p + (p - 1) * m) : p * m, 1, p);
}

/** The norm of y − Σ √p_i·x^i over the first g primes. */
export function radicals(on: Builder, g: number): Instance {
  const [K, R] = [on.K, on.R];
  let polynomial = on.y;
  for (let [i, p] = [1, 2n]; i <= g; p++) {
    if (!isPrime(p)) continue;
    // F(y + √p·x^i) = even + √p·odd, by Taylor's formula.
    const parts = [polynomial, R.from([])];
    for (let [k, derivative] = [1, polynomial]; R.degree(derivative) > 0; k++) {
      const scale = K.inverse(K.fromInteger(BigInt(k)));
      const terms = R.terms(derivative).filter((term) => term.i > 0);
      derivative = R.from(
        terms.map((t) => ({ i: t.i - 1, j: t.j + i, c: K.mul(K.mul(t.c, scale), K.fromInteger(BigInt(t.i))) })),
      );
      parts[k % 2] = R.add(parts[k % 2], R.scale(derivative, K.fromInteger(p ** BigInt(k >> 1))));
    }
    polynomial = on.minus(on.power(parts[0], 2), R.scale(on.power(parts[1], 2), K.fromInteger(p)));
    i++;
  }
  const delta = 2 ** g * (2 ** (g + 1) - g - 2);
  return { polynomial, delta, expected: { irreducible: true, f: 2 ** g, discriminantValuation: delta } };
}

/**
 * f_0 = y and f_(k+1) = f_k^q − (the monomial in u, f_0, …, f_(k−1) of the same value), where v(f_0) = 1 + 1/q and
 * v(f_k) = q·v(f_(k−1)) + 1/q^(k+1). Values are counted in units of 1/q^g.
 */
function chain(on: Builder, g: number, last = 1): { polynomial: Sparse; delta: number } {
  const { q = 2 } = on.variation;
  const d = q ** g;
  const [f, values] = [[on.y], [d + d / q]];
  for (let k = 0; k < g; k++) {
    let [rest, monomial] = [q * values[k], on.term(k === g - 1 ? last * on.coefficient() : on.coefficient(), 0, 0)];
    for (let i = k - 1; i >= 0; i--) {
      for (; rest % (d / q ** i) !== 0; rest -= values[i]) monomial = on.times(monomial, f[i]);
    }
    f.push(on.minus(on.power(f[k], q), on.times(monomial, on.uniformiser(rest / d))));
    values.push(q * values[k] + d / q ** (k + 2));
  }
  return { polynomial: f[g], delta: (q - 1) * values.slice(0, g).reduce((sum, value) => sum + value) };
}

function irreducible(polynomial: Sparse, delta: number): Instance {
  return { polynomial, delta, expected: { irreducible: true, f: 1, discriminantValuation: delta } };
}

function branches(polynomial: Sparse, delta: number, count: number, e: number): Instance {
  return { polynomial, delta, expected: { factors: new Array(count).fill({ e, f: 1 }), discriminantValuation: delta } };
}
