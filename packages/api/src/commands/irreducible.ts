import { abhyankarTest, testByApproximateRoots } from "@unibranch/approx";
import { Context } from "@unibranch/core";
import { expectChoice } from "@unibranch/core/internal";
import { seriesSource, type Verdict } from "@unibranch/edges";
import { fibreOf, REPEATED_ROOT } from "@unibranch/edges/internal";
import { testByPuiseux } from "@unibranch/puiseux";
import { type Input, Problem } from "../problem.ts";
import { checked, type IrreducibleRequest } from "../request.ts";
import { type Traced, traced } from "../trace.ts";

export interface IrreducibleResult extends Traced {
  readonly command: "irreducible";
  readonly input: Input;
  readonly degree: number;
  /** In K[[x]][y], or Q_p[y]. It is left out when an absolute test says no. */
  readonly irreducible?: boolean;
  readonly absolutelyIrreducible?: boolean;
  readonly e?: number;
  readonly f?: number;
  /** val Res(F, F_y). It is left out if F is inseparable, or if the precision of the input leaves it open. */
  readonly discriminantValuation?: number;
  readonly reason?: string;
}

/** Whether the polynomial is irreducible in K[[x]][y] or Q_p[y], with a proof either way. */
export function irreducible(request: IrreducibleRequest, context: Context = new Context()): IrreducibleResult {
  const { poly, field, vars, at, over, trace, ...options } = checked(request);
  const algorithm = expectChoice("algorithm", options.algorithm ?? "approx", ["approx", "abhyankar", "arnp", "rnp"]);
  const absolute = options.absolute === true || algorithm === "abhyankar";
  const policy = absolute ? "linear" : "irreducible";
  const problem = new Problem(poly, { field, vars, at, over }, context);
  if (absolute) problem.requireSeries("the absolute test");
  const { source } = problem;

  const test = (): Verdict => {
    if (algorithm === "approx") return testByApproximateRoots(source, context, { policy });
    if (algorithm === "abhyankar") return abhyankarTest(source, context);
    return testByPuiseux(seriesSource(problem.requireSeries(algorithm)), context, { algorithm, policy });
  };
  const x = problem.reading.variables[0];
  const isDivisible = (): boolean => !problem.isPadic && source.degree > 0 && fibreOf(source, context).content > 0;
  const evident = problem.reading.showsRepeatedFactor ? REPEATED_ROOT : isDivisible() && `${x} divides it`;
  const verdict = evident ? { holds: false as const, reason: evident } : test();
  return {
    command: "irreducible",
    input: problem.input,
    degree: source.degree,
    ...((verdict.holds || !absolute) && { irreducible: verdict.holds }),
    ...(absolute && { absolutelyIrreducible: verdict.holds }),
    ...(verdict.holds
      ? { e: verdict.e, f: verdict.f, ...withDelta(verdict.discriminantValuation) }
      : { reason: verdict.reason }),
    ...traced(problem, trace, policy, context),
  };
}

export function withDelta(discriminantValuation: number | undefined): { discriminantValuation?: number } {
  return discriminantValuation === undefined ? {} : { discriminantValuation };
}
