/** The polygons of a tree of types, as steps. */
import type { TypeTree } from "@unibranch/approx";
import { accountOf, type ExpansionTerm, type Group, type Stage } from "@unibranch/approx/internal";
import type { Context } from "@unibranch/core";
import { isWild } from "@unibranch/edges/internal";
import { formatSum, rationals as Q } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { freshNames, uniformiserOf, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";
import type { ExplanationStep, PolygonStep } from "./steps.ts";

/** Of polygons for each side of a tree, and of characters in a formula. */
const MOST_POLYGONS = 10;

/** What names a tree's polynomials. */
export type Setting = Pick<Problem, "input" | "format"> & { readonly ground: { readonly isGeometric: boolean } };

/** Adds the polygons to the steps, each before those that go on from it. */
export function explainTree<E, P>(
  setting: Setting,
  tree: TypeTree<E, P>,
  context: Context,
  roots: "all" | "positive" = "all",
  steps: ExplanationStep[] = [],
): ExplanationStep[] {
  const [{ input }, K] = [setting, tree.source.ring.residueField];
  const fresh = (wish: string): string => freshNames(usersNames(input), [wish])[0];
  let keys = 0;

  function add(stage: Stage<E, P>, earlier: PolygonStep["earlier"], end: number, inverse?: string): number {
    const variable = inverse ?? input.variables[1];
    const [position, name] = [steps.length++, stage.key ? fresh(`phi${++keys}`) : variable];
    const names = [uniformiserOf(input), ...earlier.map(([other]) => other), name];
    const monomial = (B: readonly number[]) => B.flatMap((b, n) => formatPower(names[n], b) || []).join("*");
    const sum = (terms: readonly ExpansionTerm<E>[]): string =>
      formatSum(K, terms.map(({ B, c }) => [c, monomial(B)] as const).reverse());
    const follow = ({ multiplicity, e, f, next }: Group<E, P>, order = "") => {
      const child = next && steps.length < end ? next() : undefined;
      const known = [...earlier, [name, order] as const];
      return { multiplicity, e, f, ...(child && { next: add(child, known.slice(0, child.level), end, inverse) }) };
    };
    steps[position] = {
      kind: "polygon",
      ...(inverse ? { inverse } : tree.content !== 0 && end - position === MOST_POLYGONS && { content: tree.content }),
      name,
      ...(stage.key && { key: setting.format(stage.key, variable) }),
      earlier,
      roots: stage.roots,
      expansion: sum(stage.points.flatMap(({ terms }) => terms)),
      points: stage.points.map(({ i, order }) => [i, Q.format(order)]),
      edges: stage.edges.map(({ on, order, exponent, factors }) => {
        const [{ i: from }, { i: to, terms: top }] = [on[0], on[on.length - 1]];
        const isTame =
          setting.ground.isGeometric && !isWild(K, factors[0].e) && factors.every(({ f }) => !isWild(K, f));
        return {
          from,
          to,
          order: Q.format(order),
          ...(isTame && { exponent: Q.format(exponent) }),
          terms: sum(on.flatMap(({ terms }) => terms)),
          cofactor: sum(top.map(({ B, c }) => ({ B: B.with(-1, from), c }))),
          factors: factors.map(({ l, terms, ...group }) => {
            const lower = terms.slice(0, -1).map(({ B, c }) => ({ B, c: K.negate(c) }));
            const begins = l === 1 && { begins: [sum(terms.slice(-1)), sum(lower)] };
            return { poly: sum(terms), ...begins, ...follow(group, Q.format(order)) };
          }),
        };
      }),
      ...(stage.rest && { rest: follow(stage.rest) }),
      index: stage.index,
    };
    return position;
  }

  context.report("explaining the answer");
  for (const [side, stage] of accountOf(tree, roots, context).entries())
    add(stage, [], steps.length + MOST_POLYGONS, side > 0 ? fresh("u") : undefined);
  return steps;
}
