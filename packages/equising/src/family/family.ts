import { type ParameterValue, termsOf } from "@unibranch/bivariate";
import {
  fromTerms,
  lazyOf,
  NO_MEMBER,
  rootsOfAll,
  translated,
  valuesAt,
  withParameterLast,
} from "@unibranch/bivariate/internal";
import { type Context, InputError, RepeatedFactorError, type Term, type Trailing } from "@unibranch/core";
import { enter, trailing } from "@unibranch/core/internal";
import type { FunctionField, RationalFunction } from "@unibranch/fields";
import { type LazyPolynomial, SparsePolynomials } from "@unibranch/poly";
import { factorsAtOrigin, type Germ, germAtOrigin, germOfFactors } from "../germ/germ.ts";
import { degenerations } from "./candidates.ts";

/** The member of a family at a value of its parameter. */
export interface SpecialGerm extends ParameterValue<unknown> {
  /** Its equation, if that is defined and not zero in the given chart. */
  readonly polynomial?: LazyPolynomial<unknown>;
  readonly germ?: Germ;
  /** Why there is no germ, as a clause. */
  readonly reason?: string;
}

/** What `germFamily` finds. */
export interface GermFamily {
  /** The field of F, as C(t). */
  readonly field: FunctionField;
  /** It is left out if the generic curve misses the origin. `special` then has the values at which a curve meets it. */
  readonly generic?: Germ;
  /** The values at which the class differs from the generic one, or there is no reduced germ, and no others. */
  readonly special: readonly SpecialGerm[];
}

/** Which parameter varies, and where the origin is. */
export interface GermFamilyOptions {
  /** Default: the parameter that was adjoined last. The others stay generic. */
  readonly parameter?: string;
  /** The coordinates that were moved to the origin. Their poles are special values. */
  readonly point?: readonly unknown[];
  /** The degree of the form, for a point of the projective plane. At a pole, it is then followed into another chart. */
  readonly degree?: number;
}

const [MISSES, POINT_AT_POLE] = ["the curve misses the point", "a coordinate of the point has a pole"];

/** The form of degree d at the same moving point, in a chart that holds it at this value. */
function inOtherChart<B>(
  K: FunctionField<B>,
  terms: readonly Term<RationalFunction<B>>[],
  [x0, y0]: readonly RationalFunction<B>[],
  d: number,
  value: ParameterValue<B>,
  context: Context,
): Term<RationalFunction<B>>[] {
  const F = termsOf(K, translated(K, fromTerms(K, terms, context), K.negate(x0), K.negate(y0), context));
  const isByX = !K.isZero(x0) && valuesAt(value, [K.mul(y0, K.inverse(x0))], context) !== undefined;
  const [z, other] = isByX ? [K.inverse(x0), y0] : [K.inverse(y0), x0];
  const G = fromTerms(
    K,
    F.map(({ i, j, c }) => ({ i: isByX ? i : j, j: d - i - j, c })),
    context,
  );
  return termsOf(K, translated(K, G, z, K.mul(other, z), context));
}

function memberAt<B>(
  value: ParameterValue<B>,
  terms: readonly Term<RationalFunction<B>>[],
  context: Context,
): SpecialGerm {
  const values = valuesAt(
    value,
    terms.map(({ c }) => c),
    context,
  );
  if (!values) return { ...value, reason: NO_MEMBER.pole };
  const f = new SparsePolynomials(value.field).from(terms.map((term, n) => ({ ...term, c: values[n] })));
  if (f.i.length === 0) return { ...value, reason: NO_MEMBER.zero };
  if (f.i[0] + f.j[0] === 0) return { ...value, reason: MISSES };
  const polynomial = lazyOf(value.field, f);
  try {
    return { ...value, polynomial, germ: germAtOrigin(polynomial, context) };
  } catch (error) {
    if (!(error instanceof RepeatedFactorError)) throw error;
    return { ...value, polynomial, reason: "the germ is not reduced" };
  }
}

/**
 * The germ at the origin for a generic value of a parameter, and exactly the values at which its class is another.
 *
 * Requires: an exact polynomial, over a field with a parameter on which no modulus depends.
 *
 * Cost: one descent over C(t), which gives the candidates, and one over the number field of each candidate.
 *
 * @throws RepeatedFactorError if the generic germ is not reduced.
 * @example
 * ```ts
 * import { rationalFunctions } from "@unibranch/bivariate";
 * import { germFamily } from "@unibranch/equising";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const K = rationalFunctions(rationals, "t");
 * const F = polynomial(K, [{ x: 0, y: 2, c: 1n }, { x: 2, y: 0, c: K.generator }, { x: 3, y: 0, c: 1n }]);
 * const { generic, special } = germFamily(F);
 * console.log(generic?.type, special.map(({ germ }) => germ?.type).join()); // A1 A2
 * ```
 */
export function germFamily<E>(F: LazyPolynomial<E>, ...rest: Trailing<GermFamilyOptions>): GermFamily {
  const [options, context] = trailing(rest);
  using _ = enter({ lazy: F, object: [options], context });
  if (F.degreeInX === undefined)
    throw new InputError("a family needs a polynomial: clear any denominator in x, and cut any series");
  const [K, map] = withParameterLast(F.field, options.parameter);
  const terms = new SparsePolynomials(F.field)
    .terms(F.terms(Infinity, context))
    .map((term) => ({ ...term, c: map(term.c) }));
  const point = (options.point ?? []).map(map);
  const membersAt = <B>(values: readonly ParameterValue<B>[]): SpecialGerm[] => {
    context.report("deciding the special values");
    return values.map((value) => {
      if (valuesAt(value, point, context)) return memberAt(value, terms, context);
      if (options.degree === undefined) return { ...value, reason: POINT_AT_POLE };
      const { polynomial: _, ...member } = memberAt(
        value,
        inOtherChart(K, terms, point, options.degree, value, context),
        context,
      );
      return member;
    });
  };
  const ofPoint = point.map(({ denominator }) => denominator);
  const lowest = terms.reduce((least, term) => (term.j < least.j ? term : least));
  if (lowest.i + lowest.j === 0) {
    const members = membersAt(rootsOfAll(K, [lowest.c.numerator, ...ofPoint], context));
    return {
      field: K,
      special: members.filter(({ reason = "" }) => ![MISSES, POINT_AT_POLE, NO_MEMBER.pole].includes(reason)),
    };
  }

  const factors = factorsAtOrigin(lazyOf(K, new SparsePolynomials(K).from(terms)), context);
  const generic = germOfFactors(K, factors);
  const poles = [...ofPoint, ...terms.map(({ c }) => c.denominator)];
  const candidates = rootsOfAll(
    K,
    [lowest.c.numerator, ...poles, ...degenerations(K, factors.types, context)],
    context,
  );
  return { field: K, generic, special: membersAt(candidates).filter(({ germ }) => germ?.key !== generic.key) };
}
