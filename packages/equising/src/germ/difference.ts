import { expectShape } from "@unibranch/core/internal";
import type { Wording } from "@unibranch/formula";
import { worded } from "@unibranch/formula/internal";
import type { Germ, GermBranches } from "./germ.ts";

/** The first invariant that tells two germs apart, as a clause; `undefined` if they are equisingular. */
export function firstDifference(a: Germ, b: Germ): string | undefined {
  return firstDifferenceParts(a, b)?.join("");
}

/** The clause of `firstDifference`, cut into prose and formulas by turns. */
export function firstDifferenceParts(a: Germ, b: Germ): Wording | undefined {
  for (const germ of [a, b]) expectShape("a germ, as germAtOrigin returns", germ, "branches", "key");
  const listed = (germ: Germ, of: (group: GermBranches) => string): string => {
    const counts = new Map<string, number>();
    for (const group of germ.branches) counts.set(of(group), (counts.get(of(group)) ?? 0) + group.count);
    return [...counts].map(([text, count]) => (count > 1 ? `${text} × ${count}` : text)).join(", ");
  };
  const meetings = ({ intersections }: GermBranches): string =>
    `{${intersections.map(([m, times]) => (times > 1 ? `${m} × ${times}` : m)).join(", ")}}`;
  const invariants: [Wording, (germ: Germ) => string | number][] = [
    [worded`multiplicities`, (germ) => germ.multiplicity],
    [worded`numbers of branches`, (germ) => germ.branches.reduce((sum, { count }) => sum + count, 0)],
    [worded`${"δ"}-invariants`, (germ) => germ.delta],
    [worded`semigroups of the branches`, (germ) => listed(germ, ({ semigroup }) => `⟨${semigroup.join(", ")}⟩`)],
    [
      worded`intersection multiplicities of the branches`,
      (germ) => listed(germ, (group) => `⟨${group.semigroup.join(", ")}⟩ ${meetings(group)}`),
    ],
    [worded`Eggers–Wall trees`, (germ) => germ.key],
  ];
  const found = invariants.find(([, of]) => of(a) !== of(b));
  return found && worded`the ${found[0]} differ: ${found[1](a)} against ${found[1](b)}`;
}
