import { abhyankarTest, descend, verdictOf } from "@unibranch/approx";
import type { Context } from "@unibranch/core";
import { seriesSource, type Verdict } from "@unibranch/edges";
import { fibreOf, REPEATED_ROOT, testByDiscriminant } from "@unibranch/edges/internal";
import type { Wording } from "@unibranch/formula";
import { line, worded } from "@unibranch/formula/internal";
import { testByTransforms } from "@unibranch/puiseux/internal";
import type { Face, Question } from "../command.ts";
import { withDelta } from "../describe/branches.ts";
import { obstacleOf, type Traced, traced } from "../describe/trace.ts";
import { reasonBeside } from "../document/descent.ts";
import { aboutFibre, discriminantLine, irreducibleLine } from "../document/fibre.ts";
import type { Document } from "../document/model.ts";
import { fibreRing, globalHint, letter } from "../document/phrases.ts";
import { explainTree } from "../explain/polygons.ts";
import type { Explained } from "../explain/steps.ts";
import { PADIC, SERIES } from "../ground.ts";
import { illustrateFibre } from "../illustrate/local.ts";
import { EXPLAIN, FIBRE, type FibreRequest, ONE_POLYNOMIAL, SWITCH, TEXT, type Values } from "../options.ts";
import { type Input, type Problem, readFibre } from "../problem.ts";

const OPTIONS = {
  ...EXPLAIN,
  /** An extension of the field, to test over. */
  over: { type: TEXT, value: "FIELD", help: "test over this extension of the field" },
  absolute: { type: SWITCH, help: "test over the algebraic closure", form: { label: "Over the closure" } },
  algorithm: {
    type: TEXT,
    value: "NAME",
    help: "approx (default), abhyankar, arnp, rnp or discriminant",
    choices: ["approx", "abhyankar", "arnp", "rnp", "discriminant"],
  },
} as const;

export interface IrreducibleRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface IrreducibleResult extends Traced, Explained {
  readonly command: "irreducible";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /**
   * In K[[x]][y], or Q_p[y]. It is false for the degree 0, a repeated factor or a factor x, and left out when an
   * absolute test says no.
   */
  readonly irreducible?: boolean;
  /** With `absolute`: the verdict over the algebraic closure. */
  readonly absolutelyIrreducible?: boolean;
  /** If it is irreducible: the ramification index. */
  readonly e?: number;
  /** If it is irreducible: the residue degree. */
  readonly f?: number;
  /** val Res(F, F_y), with F_y at the degree d − 1. It is left out if F is inseparable, or if the precision of the input leaves it open. */
  readonly discriminantValuation?: number;
  /**
   * Why it is not irreducible. A test without a trace uses cheaper keys, and may name another residual polynomial than
   * `steps` do.
   */
  readonly reason?: string;
  /** If that has a formula: its prose and formulas by turns. */
  readonly reasonParts?: Wording;
}

export const IRREDUCIBLE: Question<IrreducibleRequest, IrreducibleResult> = {
  name: "irreducible",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES, PADIC],
  read: readFibre,
  answer,
};

export const IRREDUCIBLE_FACE: Face<IrreducibleRequest, IrreducibleResult> = {
  summary: "is it irreducible in K[[x]][y], or in Q_p[y]?",
  question: "Is it irreducible?",
  examples: {
    "Irreducible?": { poly: "(y^2 - x^3)^2 - x^7", field: "F101" },
    "Only over the closure": { poly: "(y^2 - 2*x^2)^2 - x^5", absolute: true },
    "Beyond Eisenstein": { poly: "(y^2 - 2)^2 - 8*y", field: "Qp2" },
  },
  document,
  illustrate: (problem, result, context) =>
    illustrateFibre(problem, result, context, "absolutelyIrreducible" in result ? "linear" : "irreducible"),
};

function answer([problem]: readonly Problem[], request: IrreducibleRequest, context: Context): IrreducibleResult {
  const { trace, algorithm = "approx" } = request;
  const absolute = request.absolute === true || algorithm === "abhyankar" || algorithm === "discriminant";
  const policy = absolute ? "linear" : "irreducible";
  if (absolute) problem.requireSeries("the absolute test");
  const [{ source }, steps] = [problem, traced(problem, trace, policy, context)];

  const test = (): Verdict => {
    if (algorithm === "approx") return verdictOf(problem.test(policy, context), context);
    if (algorithm === "abhyankar") return abhyankarTest(source, context);
    if (algorithm === "discriminant") return testByDiscriminant(problem.reading.polynomial, context);
    return testByTransforms(seriesSource(problem.requireSeries(algorithm)), { algorithm, policy }, context);
  };
  const x = problem.reading.variables[0];
  const isDivisible = (): boolean =>
    problem.ground.isGeometric && source.degree > 0 && fibreOf(source, context).content > 0;
  const divides = worded`${x} divides it`;
  const evident = problem.reading.showsRepeatedFactor
    ? { reason: REPEATED_ROOT }
    : isDivisible() && { reason: divides.join(""), reasonParts: divides };
  const verdict = evident ? { holds: false as const, ...evident } : test();
  // The paper's keys, which a trace leaves in the problem, would hide the polygon of F as it was typed.
  const tree = () => (trace ? descend(source, context, { policy }) : problem.test(policy, context));
  return {
    command: "irreducible",
    input: problem.input,
    degree: source.degree,
    ...((verdict.holds || !absolute) && { irreducible: verdict.holds }),
    ...(absolute && { absolutelyIrreducible: verdict.holds }),
    ...(verdict.holds
      ? { e: verdict.e, f: verdict.f, ...withDelta(verdict.discriminantValuation) }
      : obstacleOf(verdict)),
    ...steps,
    ...(request.explain && { explanation: evident ? [] : explainTree(problem, tree(), context) }),
  };
}

function document(result: IrreducibleResult): Document {
  const { input, irreducible, absolutelyIrreducible: absolutely } = result;
  const [F, reason] = [letter(input, "F"), reasonBeside(result, absolutely === undefined ? "irreducible" : "linear")];
  const verdict = irreducible
    ? irreducibleLine(input, absolutely, result)
    : line`${F} is ${result.degree === 0 ? "not irreducible" : "reducible"} in ${fibreRing(input, absolutely === false)}: ${reason}.`;
  // These reasons hold for the polynomial itself.
  const isGlobal = result.reason === REPEATED_ROOT || result.reasonParts?.[1] === input.variables[0];
  return aboutFibre(result, [
    verdict,
    discriminantLine(result),
    globalHint(input, !irreducible && result.degree > 1 && !isGlobal),
  ]);
}
