/** Contact trees against the list of all the roots, of which two part at the first level where they differ. */
import { rationals } from "@unibranch/fields";
import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { branchesOf, contactChain } from "../src/index.ts";
import { tameDiscriminant } from "../src/internal.ts";

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const product = (list) => list.reduce((a, b) => a * b, 1);

/** Edges with the slopes m/q, each with `count` residual roots. */
const branchesOfChain = (levels) =>
  branchesOf(
    contactChain(
      levels.map(({ q, m, count }, k) => ({
        q,
        m,
        P: Array(count + 1).fill(rationals.one),
        N: product(levels.slice(k + 1).map((level) => level.q * level.count)),
        field: rationals,
      })),
      "leaf",
    ),
  );

test("x^(3/2) + x^(7/4) has the semigroup ⟨4, 6, 13⟩", () => {
  const levels = [3, 1].map((m) => ({ q: 2, m, count: 1 }));
  expect(branchesOfChain(levels)).toMatchObject([{ characteristic: [4, 6, 7], generators: [4, 6, 13], count: 1 }]);
});

test("characteristics, intersections and discriminants are those of the roots", () => {
  const { below, pick } = dice(2);
  for (let round = 0; round < cases(60); round++) {
    const levels = upTo(1 + below(3)).map(() => {
      const q = pick([1, 2, 2, 3]);
      return { q, m: q * below(3) + 1, count: q === 1 ? 2 + below(2) : 1 + below(2) };
    });
    const e = product(levels.map(({ q }) => q));
    // The exponents of the series, times e.
    const steps = levels.map(({ m }, k) => m * product(levels.slice(k + 1).map(({ q }) => q)));
    const exponents = steps.map((_, k) => steps.slice(0, k + 1).reduce((a, b) => a + b));
    const roots = levels.reduce((all, { q, count }) => all.flatMap((r) => upTo(q * count).map((c) => [...r, c])), [[]]);
    const branches = new Map();
    for (const root of roots) {
      const name = root.map((c, k) => c % levels[k].count).join();
      branches.set(name, [...(branches.get(name) ?? []), root]);
    }
    const parting = (a, b) => (a === b ? 0 : exponents[a.findIndex((c, k) => c !== b[k])]);
    const meet = (A, B) => A.flatMap((a) => B.map((b) => parting(a, b))).reduce((a, b) => a + b) / e;
    const [first, ...others] = branches.values();

    const found = branchesOfChain(levels);
    expect(found).toMatchObject([
      { e, count: branches.size, characteristic: [e, ...exponents.filter((_, k) => levels[k].q > 1)] },
    ]);
    expect(found[0].intersections.flatMap(([multiplicity, times]) => Array(times).fill(multiplicity))).toEqual(
      others.map((other) => meet(first, other)).sort((a, b) => a - b),
    );
    expect(tameDiscriminant(found)).toBe(meet(roots, roots));
  }
});
