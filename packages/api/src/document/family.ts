/** A family as a table: a row for the generic member, and one for each special value. */
import { firstDifferenceParts } from "@unibranch/equising";
import { abridged, atMost, joined, line, math, plainOf, readRatio, sentenceOf } from "@unibranch/formula/internal";
import type { FamilyResult, MemberDescription, SpecialValue } from "../describe/family.ts";
import type { GermDescription } from "../describe/germ.ts";
import type { Input } from "../problem.ts";
import { classCount, placeOf } from "./curve.ts";
import { typeOf } from "./germ.ts";
import { counted, type Document, detailed, noted, type Sentence, table } from "./model.ts";
import { about, semigroupOf } from "./phrases.ts";

/** In characters. A longer polynomial is named in its row, and written under the table. The JSON has everything whole. */
const LONGEST = { inRow: 32, below: 400, places: 36 };
const MOST_DECIMALS = 3;

function branchList({ branches }: GermDescription): Sentence {
  const counts = new Map<string, [readonly number[], number]>();
  for (const { semigroup, count } of branches)
    counts.set(`${semigroup}`, [semigroup, count + (counts.get(`${semigroup}`)?.[1] ?? 0)]);
  return joined(
    [...counts.values()].map(([semigroup, count]) =>
      semigroup.length === 1
        ? line`${count} smooth`
        : line`${count > 1 ? `${count} of ` : ""}${semigroupOf(semigroup)}`,
    ),
  );
}

function germCells(germ: GermDescription): Sentence[] {
  const { arnold, multiplicity, milnor = "", delta } = germ;
  const name = multiplicity === 1 ? line`smooth` : arnold ? [typeOf(arnold)] : line`multiplicity ${multiplicity}`;
  return [name, line`${milnor}`, line`${delta}`, branchList(germ)];
}

function curveCells(input: Input, { tally, singularPoints, genus }: MemberDescription): Sentence[] {
  const classes = tally.map(({ key }) => {
    const points = singularPoints.filter((point) => point.key === key);
    const places = points.map(({ coordinates }) => placeOf(input, coordinates));
    const isPlain =
      points.every(({ conjugates }) => conjugates === 1) && places.map(plainOf).join().length <= LONGEST.places;
    return isPlain ? line`${classCount(points)} at ${joined(places)}` : classCount(points);
  });
  return [classes.length > 0 ? joined(classes, "; ") : line`none`, line`${genus ?? "reducible"}`];
}

function decimalCell({ value = "", decimals = [] }: SpecialValue): Sentence {
  if (readRatio(value)?.[1] === 1n) return [];
  const shown = joined(decimals.slice(0, atMost(MOST_DECIMALS)).map((text) => math(text)));
  return decimals.length > atMost(MOST_DECIMALS) ? line`${shown}, and ${decimals.length - MOST_DECIMALS} more` : shown;
}

export function familyDocument({ input, parameter, generic, special, embedding = [] }: FamilyResult): Document {
  const isGlobal = generic !== undefined && "tally" in generic;
  const cellsOf = (member: GermDescription | MemberDescription): Sentence[] =>
    "tally" in member ? curveCells(input, member) : germCells(member);
  const head = isGlobal
    ? [line`singular points`, line`genus`]
    : [line`type`, [noted("mu", math("μ"))], [noted("delta", math("δ"))], line`branches`];
  const t = parameter ?? "";
  const long = special.filter(({ minpoly }) => minpoly.length > LONGEST.inRow);
  const rows = special.map((one) => {
    const { minpoly, value, germ, curve = germ, reason = "" } = one;
    const difference = germ && generic && "key" in generic ? firstDifferenceParts(germ, generic) : undefined;
    const condition = long.includes(one)
      ? line`a root of (${long.indexOf(one) + 1})`
      : [math(value === undefined ? `${minpoly} = 0` : `${t} = ${value}`)];
    return [
      condition,
      decimalCell(one),
      ...(curve ? cellsOf(curve) : head.map(() => [])),
      sentenceOf(difference ?? [reason]),
    ];
  });
  const all = [
    [line`member`, line`decimals`, ...head, generic && !isGlobal ? line`against the generic germ` : line`remark`],
    ...(generic ? [[line`generic`, [], ...cellsOf(generic), []], ...rows] : rows),
  ];
  const isUsed = (_: Sentence, n: number): boolean => all.slice(1).some((row) => row[n].some((part) => part !== ""));
  const [top, ...body] = all.map((row) => row.filter(isUsed));

  const subject = isGlobal ? "The list of singular points" : "The class of the germ";
  const count = counted(
    special.reduce((sum, { degree }) => sum + degree, 0),
    "value",
  );
  const verdict = !generic
    ? special.length > 0
      ? line`The generic curve misses the point. The equation vanishes there at ${count} of ${math(t)}, and at no other.`
      : line`No curve of the family meets the point.`
    : parameter === undefined
      ? line`There is no parameter, so the family has one member.`
      : special.length > 0
        ? line`${subject} changes at ${count} of ${math(t)}, and at no other.`
        : line`${subject} is the same for every value of ${math(t)}.`;
  const values = joined(embedding.map(({ name, value }) => math(`${name} ≈ ${value}`)));
  return about(input, [
    detailed(verdict, [body.length > 0 && table(body, top)]),
    ...long.map(({ minpoly }, n) => line`(${n + 1}) ${math(abridged(minpoly, LONGEST.below))}`),
    embedding.length > 0 && special.length > 0 && line`The decimals are for ${values}.`,
  ]);
}
