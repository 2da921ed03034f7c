/** The members of a family along the real line: each real special value, and a generic sample between any two. */

import { fromSparse, type ParameterValue, toLazy } from "@unibranch/bivariate";
import { valuesAt, withParameterLast } from "@unibranch/bivariate/internal";
import type { Context } from "@unibranch/core";
import { reducedEquation, simplestBetween } from "@unibranch/curves/internal";
import type { FunctionField } from "@unibranch/fields";
import { joined, line, math, plainOf, readArnoldName } from "@unibranch/formula/internal";
import { SparsePolynomials } from "@unibranch/poly";
import { formatField } from "@unibranch/syntax";
import { type FamilyResult, locateValues } from "../describe/family.ts";
import type { NumericDescription } from "../describe/series.ts";
import { counted, type Formula, type Sentence } from "../document/model.ts";
import { germOf } from "../geometry.ts";
import { whyNoDecimals } from "../ground.ts";
import { type Curve, type Input, Problem, problemOf } from "../problem.ts";
import { realCurve } from "./curve.ts";
import { gather, type Illustration, type Part } from "./illustration.ts";
import { realBranches } from "./local.ts";
import { inOneWindow } from "./window.ts";

type Member = NonNullable<Illustration["members"]>[number];

/** With more real special values, there is one generic sample. */
const MOST_INTERLEAVED = 5;
/** Special values are known to 6 digits, and are right to a unit of the last. */
const ERROR = 2e-5;

function sentenceOf(member: FamilyResult["generic"], reason: string): Sentence {
  if (member === undefined) return [reason];
  const deltaIs = (delta: number): Formula => math(`δ = ${delta}`);
  if ("tally" in member) {
    const classes = member.tally.map(
      ({ count, arnold, delta }) =>
        line`${count} ${arnold ? line`of type ${readArnoldName(arnold)}` : line`with ${deltaIs(delta)}`}`,
    );
    return line`${classes.length > 0 ? joined(classes) : "smooth"}; ${member.genus === undefined ? "reducible" : `genus ${member.genus}`}`;
  }
  const { arnold, multiplicity, delta, milnor } = member;
  if (multiplicity === 1) return ["smooth"];
  const name = arnold ? line`type ${readArnoldName(arnold)}` : line`multiplicity ${multiplicity}`;
  return joined([name, deltaIs(delta), ...(milnor ? [math(`μ = ${milnor}`)] : [])]);
}

function summaryOf(member: FamilyResult["generic"], reason = ""): Pick<Member, "summary" | "summaryParts"> {
  const summaryParts = sentenceOf(member, reason);
  return {
    summary: summaryParts.map((part) => (typeof part === "string" ? part : `$${plainOf(part)}$`)).join(""),
    summaryParts,
  };
}

/** The real picture of the member at a value, under every real embedding of its field. */
function memberAt<B>(
  subject: Problem | Curve,
  parameter: string,
  value: ParameterValue<B>,
  context: Context,
): Illustration {
  const L = value.field;
  const draw: Part[1] = () => {
    const [K, F] =
      subject instanceof Problem
        ? [subject.reading.polynomial.field, subject.reading.polynomial.terms(Infinity, context)]
        : [subject.field, subject.polynomial];
    const [[, map], terms] = [withParameterLast(K, parameter), new SparsePolynomials(K).terms(F)];
    const [values, origin] = [terms.map(({ c }) => c), subject instanceof Problem ? subject.reading.origin : []].map(
      (list) => valuesAt(value, list.map(map), context),
    );
    if (!values || !origin) return "there is a pole";
    const polynomial = new SparsePolynomials(L).from(terms.map((term, n) => ({ ...term, c: values[n] })));
    if (polynomial.i.length === 0) return "the polynomial vanishes";
    if (!(subject instanceof Problem)) return realCurve({ field: L, polynomial, degree: subject.degree }, context);
    if (polynomial.i[0] + polynomial.j[0] === 0) return "the curve misses the point";
    const reduced = toLazy(L, reducedEquation(L, fromSparse(L, polynomial, context), context));
    const problem = problemOf({ ...subject.reading, polynomial: reduced, fieldName: formatField(L), origin }, context);
    const { tree, branches } = germOf(problem, context);
    const drawn = realBranches(problem, "positive", { tree, branches }, context);
    return typeof drawn === "string" ? drawn : { ...drawn, tree, branches };
  };
  return gather(subject.input, [["picture", draw]], context);
}

/** Keeps the embedding whose generators are nearest to these values, since the title of a member names its own. */
function under(drawn: Illustration, values: readonly number[], parameter: string): Illustration {
  const nearest = <T extends Pick<NumericDescription, "embedding">>(all: readonly T[]): T[] => {
    const distance = ({ embedding }: T): number =>
      Math.hypot(...embedding.map(({ float = Infinity }, n) => float - values[n]));
    return all
      .toSorted((a, b) => distance(a) - distance(b))
      .slice(0, 1)
      .map((one) => ({ ...one, embedding: one.embedding.filter(({ name }) => name !== parameter) }));
  };
  const { numeric, realCurves } = drawn;
  return {
    ...drawn,
    ...(numeric && { numeric: nearest(numeric) }),
    ...(realCurves && { realCurves: nearest(realCurves) }),
  };
}

/** What the eye takes from a real picture: the number of branches of a germ, or the singular points of a curve. */
function looksOf({ numeric = [], realCurves = [], content = 0 }: Illustration): string {
  const germs = numeric.map(({ realBranches = [] }) => realBranches.length + Math.sign(content));
  const curves = realCurves.map(({ points }) => points.map(({ isolated, type }) => isolated || type).sort());
  return JSON.stringify([germs, curves]);
}

/** A germ by its tree, or a curve by those of its singular points. */
function asTrees(input: Input, member: FamilyResult["generic"], value?: string): Member[] {
  if (member === undefined) return [];
  const trees =
    "tree" in member
      ? [{ tree: member.tree, branches: member.branches }]
      : member.singularPoints.map((point) => ({ singularPoints: [point] }));
  return trees.map((tree) => ({ input, ...tree, value, isGeneric: !value, ...summaryOf(member), omitted: [] }));
}

export function illustrateFamily<B>(
  subject: Problem | Curve,
  { input, parameter: t = "", generic, special }: FamilyResult,
  found: { readonly field: FunctionField<B>; readonly special: readonly ParameterValue<B>[] },
  context: Context,
): Illustration {
  const C = found.field.constants;
  const located = locateValues(input, C, found.special, context);
  const constants = located?.generators.map(({ re }) => re) ?? [];
  const obstacle = whyNoDecimals(C) ?? (located?.real ? undefined : "the field is not real");
  const real = (located?.points ?? [])
    .flatMap(({ point: n, real, coordinates: [{ text, re }] }) =>
      real && Number.isFinite(re) ? [{ n, text, at: re }] : [],
    )
    .sort((a, b) => a.at - b.at);

  const drawn = new Map<number, Illustration>();
  const specials = real.map(({ n, text, at }): Member => {
    if (!drawn.has(n)) drawn.set(n, memberAt(subject, t, found.special[n], context));
    const { value, germ, curve, reason } = special[n];
    return {
      ...under(drawn.get(n) as Illustration, [...constants, at], t),
      value: value === undefined || value.length > 16 ? `${t} ≈ ${text}` : `${t} = ${value}`,
      isGeneric: false,
      ...summaryOf(germ ?? curve, reason),
    };
  });
  const sampleBefore = (n: number): Member[] => {
    const [below, above] = [real[n - 1]?.at, real[n]?.at];
    const low = below === undefined ? -Infinity : below + ERROR * Math.abs(below);
    const high = above === undefined ? Infinity : above - ERROR * Math.abs(above);
    if (obstacle || !generic || low >= high || (real.length > MOST_INTERLEAVED && n > 0)) return [];
    const [p, q] = simplestBetween(low, high).map((n) => C.fromInteger(BigInt(n)));
    const value = C.mul(p, C.inverse(q));
    const member = memberAt(subject, t, { minpoly: [C.negate(value), C.one], field: C, value }, context);
    return [
      {
        ...under(member, constants, t),
        value: `${t} = ${C.format(value)}`,
        isGeneric: true,
        ...summaryOf(generic),
      },
    ];
  };

  const pictured = [...specials.flatMap((member, n) => [...sampleBefore(n), member]), ...sampleBefore(real.length)];
  const isUnchanged = (member: Member): boolean =>
    [-1, 1]
      .map((step) => pictured[pictured.indexOf(member) + step])
      .some((other) => other?.isGeneric && looksOf(other) === looksOf(member));
  // Trees show what the real pictures do not: a change that is not real, or a member that has no real picture.
  const trees = special.flatMap(({ germ, curve, minpoly }, n) => {
    const own = specials.filter((_, k) => real[k].n === n);
    const unchanged = own.filter(isUnchanged);
    if (own.length === 0) return asTrees(input, germ, `${minpoly} = 0`);
    if (unchanged.length === 0) return [];
    return asTrees(input, germ ?? curve, unchanged.length > 1 ? `${minpoly} = 0` : unchanged[0].value);
  });
  const hasTrees = trees.length > 0 || (obstacle !== undefined && subject instanceof Problem);
  const members = [...inOneWindow(pictured, context), ...(hasTrees ? asTrees(input, generic) : []), ...trees];
  const notReal = special.reduce((sum, { degree }) => sum + degree, 0) - real.length;
  const omitted = obstacle
    ? [`No real pictures: ${obstacle}.`]
    : notReal > 0
      ? [`${counted(notReal, "special value is", "special values are")} not real.`]
      : [];
  return { input, members, omitted };
}
