import { lazyOf } from "@unibranch/bivariate/internal";
import { type Context, FieldError, InputError, RepeatedFactorError } from "@unibranch/core";
import { type CurveFamily, curveFamily, planeCurve } from "@unibranch/curves";
import { firstDifference, type Germ, type GermFamily, germFamily } from "@unibranch/equising";
import type { Face, Question } from "../command.ts";
import { namesFor } from "../describe/curve.ts";
import { describeMember, describeValues, type FamilyResult, type MemberDescription } from "../describe/family.ts";
import { type GermDescription, withTangents } from "../describe/germ.ts";
import { familyDocument } from "../document/family.ts";
import { germOf, missesPoint } from "../geometry.ts";
import { SERIES } from "../ground.ts";
import { illustrateCurve } from "../illustrate/curve.ts";
import { illustrateFamily } from "../illustrate/family.ts";
import { illustrateGerm } from "../illustrate/local.ts";
import { type GermRequest, ONE_POLYNOMIAL, POINT, SWITCH, TEXT, type Values } from "../options.ts";
import { type Curve, Problem, pointAt, readProblems, readWholeCurve } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

const OPTIONS = {
  /** Default: the one name that is no variable. Other parameters must be in the field, and stay generic. */
  parameter: {
    type: TEXT,
    value: "NAME",
    help: "the parameter that varies; by default, the one name that is no variable",
    form: { label: "Parameter", placeholder: "t" },
  },
  /** Asks about all the singular points of the projective curve, and not about one germ. */
  global: {
    type: SWITCH,
    help: "follow all the singular points of the projective curve, and its genus",
    form: { label: "Whole curve" },
  },
} as const;

export interface FamilyRequest extends GermRequest, Values<typeof OPTIONS> {}

type Members = Pick<FamilyResult, "generic" | "reason" | "special" | "embedding">;

export const FAMILY: Question<FamilyRequest, FamilyResult, Problem | Curve> = {
  name: "family",
  operands: ONE_POLYNOMIAL,
  options: { ...POINT, ...OPTIONS },
  rings: [SERIES],
  read(text, { field, vars, at, parameter: name, global }, context) {
    const parameter = name ?? true;
    if (!global) {
      // The parameter is adjoined after the point's generators, so their field must be there first.
      const { point, over = field } = pointAt(at);
      if (!over?.startsWith(field ?? "") && over !== field)
        throw new FieldError("the point names its own field, which is not written over that one; give no field");
      return readProblems([text], { field: over, vars, point, parameter, anyOrder: true }, context)[0];
    }
    if (at !== undefined) throw new InputError("global is about every point, so it takes no at");
    return readWholeCurve(text, { field, vars, parameter }, context);
  },
  answer([subject], _request, context) {
    const { parameter } = subject instanceof Problem ? subject.reading : subject;
    const members = membersOf(subject, context);
    return { command: "family", input: subject.input, ...(parameter && { parameter }), ...members };
  },
};

export const FAMILY_FACE: Face<FamilyRequest, FamilyResult, Problem | Curve> = {
  summary: "the values of a parameter at which a singularity, or a curve's list of them, changes",
  question: "Where a family changes",
  examples: {
    "A family of four lines": { poly: "x^4 + t*x^2*y^2 + y^4 + x^5" },
    "Hesse's pencil": { poly: "x^3 + y^3 + 1 - 3*t*x*y", global: true },
  },
  document: familyDocument,
  illustrate(subject, result, context) {
    if (result.parameter !== undefined) return illustrateFamily(subject, result, familyOf(subject, context), context);
    if (subject instanceof Problem) return illustrateGerm(subject, result, context);
    return illustrateCurve(subject, result.generic as MemberDescription, context);
  },
};

/** The special values that the answer found, so that the pictures need not find them again. */
const FAMILIES = new WeakMap<Problem | Curve, GermFamily | CurveFamily>();

const membersOf = (subject: Problem | Curve, context: Context): Members =>
  subject instanceof Problem ? germsOf(subject, context) : curvesOf(subject, context);

function familyOf(subject: Problem | Curve, context: Context): GermFamily | CurveFamily {
  if (!FAMILIES.has(subject)) membersOf(subject, context);
  return FAMILIES.get(subject) as GermFamily | CurveFamily;
}

const MISSES = "the generic curve does not pass through the point";

function germsOf(problem: Problem, context: Context): Members {
  const { polynomial: F, parameter, origin: point, variables, formDegree: degree } = problem.reading;
  const described = (germ: Germ, G = F): GermDescription => withTangents(germ, G, variables, context);
  if (parameter === undefined) {
    return {
      ...(missesPoint(problem, context) ? { reason: MISSES } : { generic: described(germOf(problem, context)) }),
      special: [],
    };
  }
  let found: GermFamily;
  try {
    found = namingRepeatedFactor(problem, () => germFamily(F, context, { parameter, point, degree }), context, true);
  } catch (error) {
    if (!(error instanceof RepeatedFactorError)) throw error;
    throw new RepeatedFactorError(`the generic member of the family is not reduced: ${error.message}`);
  }
  FAMILIES.set(problem, found);
  const { values, embedding } = describeValues(problem.input, found.field, found.special, context);
  const { generic } = found;
  const special = found.special.map(({ polynomial, germ, reason }, n) => ({
    ...values[n],
    ...(germ ? { germ: polynomial ? described(germ, polynomial) : germ } : { reason }),
    ...(germ && generic && { difference: firstDifference(germ, generic) }),
  }));
  return {
    ...(generic ? { generic: described(generic) } : { reason: MISSES }),
    special,
    ...(embedding.length > 0 && { embedding }),
  };
}

function curvesOf(subject: Curve, context: Context): Members {
  const { field: K, polynomial, degree, parameter, input } = subject;
  const options = { degree, names: namesFor(input).generators };
  if (parameter === undefined) {
    const curve = planeCurve(lazyOf(K, polynomial), context, options);
    if (!curve.reduced) throw new RepeatedFactorError("the curve is not reduced");
    return { generic: describeMember(input, curve, context), special: [] };
  }
  const found = curveFamily(lazyOf(K, polynomial), context, { ...options, parameter });
  FAMILIES.set(subject, found);
  const { values, embedding } = describeValues(input, found.field, found.special, context);
  const special = found.special.map(({ curve, reason }, n) => ({
    ...values[n],
    ...(curve ? { curve: describeMember(input, curve, context) } : { reason }),
  }));
  return {
    generic: describeMember(input, found.generic, context),
    special,
    ...(embedding.length > 0 && { embedding }),
  };
}
