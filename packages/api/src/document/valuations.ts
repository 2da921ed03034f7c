/** The tree of types over a p-adic field, with each valuation set in under the one that it augments. */
import { abridged, atMost, joined, line, math, plainOf } from "@unibranch/formula/internal";
import type { ValuationDescription } from "../describe/valuations.ts";
import type { Input } from "../problem.ts";
import { type Block, counted, detailed, type Item, type Sentence } from "./model.ts";
import { degrees, letter } from "./phrases.ts";

/** The JSON has everything whole. */
const MOST = { valuations: 24, keyLength: 80 };

function isolating(input: Input, { factors }: ValuationDescription): Sentence {
  const shapes = factors.flatMap((factor, n) => {
    const isAlike = ({ e, f }: typeof factor): boolean => e === factor.e && f === factor.f;
    return factors.findIndex(isAlike) < n
      ? []
      : [line`${counted(factors.filter(isAlike).length, "factor")} with ${degrees(input, factor)}`];
  });
  return shapes.length > 0 ? line`: ${joined(shapes, "; ")}` : [];
}

/** It says nothing where Gauss's valuation isolates all the factors. */
export function valuationTree(input: Input, types: readonly ValuationDescription[] = []): Item {
  if (types.every(({ parent }) => parent === undefined)) return false;
  const [shown, v] = [types.slice(0, atMost(MOST.valuations)), plainOf(letter(input, "v"))];
  const under = (parent: number | undefined): Block[] =>
    shown.flatMap((one, n) =>
      one.parent === parent
        ? [
            detailed(
              line`${math(`${v}(${abridged(one.key, MOST.keyLength)}) = ${one.value}`)}${isolating(input, one)}`,
              under(n),
            ),
          ]
        : [],
    );
  return detailed(line`The tree of types, in which each of Mac Lane's valuations augments the one above:`, [
    ...under(undefined),
    types.length > shown.length && line`The JSON has the other ${types.length - shown.length}.`,
  ]);
}
