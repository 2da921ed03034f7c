/**
 * Polynomials over F_13 made from their roots, which are explicit series in t = x^(1/12) over F_(13^4). Every answer is
 * read from those roots by its definition.
 */
import { toLazy } from "@unibranch/bivariate";
import { Context, power } from "@unibranch/core";
import { finiteField } from "@unibranch/fields";
import { SparsePolynomials } from "@unibranch/poly";

const E = 12;
const L = finiteField(13n, 4, "a", new Context());
const ZETA = L.fromInteger(2n);
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const nameOf = (root) => root.map(([n, c]) => `${n}:${L.format(c)}`).join();
const frobenius = (root) => root.map(([n, c]) => [n, power(L, c, 13)]);
const rotate = (root) => root.map(([n, c]) => [n, L.mul(c, power(L, ZETA, n))]);

function orbit(root, moves) {
  const found = new Map([[nameOf(root), root]]);
  for (const known of found.values()) for (const move of moves) found.set(nameOf(move(known)), move(known));
  return found;
}

/** v(a − b), in powers of t. */
function distance(a, b) {
  const k = a.findIndex(([n, c], i) => n !== b[i]?.[0] || !L.equals(c, b[i][1]));
  return k < 0 ? b[a.length][0] : Math.min(a[k][0], b[k]?.[0] ?? Infinity);
}

function randomRoot({ context, below, pick }, prefix) {
  const root = [...prefix];
  // Coefficients in F_13, F_(13^2) or F_(13^4), so that the residue field grows at several levels.
  const coefficient = () => power(L, L.random(context), pick([2380, 2380, 2380, 170, 170, 1]));
  for (let count = 1 + below(4); count > 0; count--) {
    const step = pick([12, 12, 12, 6, 6, 4, 3]);
    const [n, c] = [step * (Math.floor((root.at(-1)?.[0] ?? -1) / step) + 1 + below(2)), coefficient()];
    if (!L.isZero(c)) root.push([n, c]);
  }
  return root;
}

/** A product of this many distinct irreducible polynomials, of degree at most `maxDegree`, and what is true of it. */
export function construct(random, factorCount, maxDegree) {
  const roots = new Map();
  const factors = [];
  for (let previous = []; factors.length < factorCount; ) {
    const root = randomRoot(random, previous.slice(0, random.below(previous.length + 1)));
    const conjugates = orbit(root, [frobenius, rotate]);
    if (roots.has(nameOf(root)) || conjugates.size > maxDegree / factorCount) continue;
    for (const [name, conjugate] of conjugates) roots.set(name, conjugate);
    const e = orbit(root, [rotate]).size;
    factors.push({ e, f: conjugates.size / e });
    previous = root;
  }
  const all = [...roots.values()];
  const R = new SparsePolynomials(L);
  const linear = (root) => R.from([{ i: 1, j: 0, c: L.one }, ...root.map(([j, c]) => ({ i: 0, j, c: L.negate(c) }))]);
  const product = all.reduce(
    (p, root) => R.mul(p, linear(root), Infinity, random.context),
    R.from([{ i: 0, j: 0, c: L.one }]),
  );
  const rows = Array.from({ length: all.length + 1 }, () => []);
  for (const { i, j, c } of R.terms(product)) rows[i][j / E] = c[0];

  const between = (as, bs) =>
    as.reduce((sum, a) => bs.reduce((s, b) => (a === b ? s : s + distance(a, b)), sum), 0) / E;
  const byBranch = new Map(
    all
      .map((root) => [...orbit(root, [rotate]).keys()].sort())
      .map((names) => [names[0], names.map((name) => roots.get(name))]),
  );
  const branches = [...byBranch.values()].map((branch, _, others) => {
    const characteristic = [branch.length];
    for (const [n] of branch[0]) {
      const exponent = (n * branch.length) / E;
      if (exponent % characteristic.reduce(gcd) !== 0) characteristic.push(exponent);
    }
    const intersections = others.filter((other) => other !== branch).map((other) => between(branch, other));
    return `${characteristic} | ${intersections.sort((a, b) => a - b)}`;
  });
  const F = toLazy(
    L.base,
    rows.map((row) => Array.from(row, (c) => c ?? 0n)),
  );
  return { F, factors, branches: branches.sort(), delta: between(all, all) };
}

/** Branches as `construct` lists them. */
export function listed(branches) {
  const spread = (pairs) => pairs.flatMap(([value, times]) => Array(times).fill(value));
  return branches.flatMap((b) => Array(b.count).fill(`${b.characteristic} | ${spread(b.intersections)}`)).sort();
}
