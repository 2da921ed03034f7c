/** The functions that the package exports. This is the one place where an engine's own limits become typed errors. */
import { Context, typedError } from "@unibranch/core";
import { expectChoice } from "@unibranch/core/internal";
import { analyze as rawAnalyze } from "./commands/analyze.ts";
import { balanced as rawBalanced } from "./commands/balanced.ts";
import { curve as rawCurve } from "./commands/curve.ts";
import { factor as rawFactor } from "./commands/factor.ts";
import { equisingular as rawEquisingular, germ as rawGerm } from "./commands/germ.ts";
import { irreducible as rawIrreducible } from "./commands/irreducible.ts";
import { puiseux as rawPuiseux } from "./commands/puiseux.ts";
import { formatResult as rawFormatResult } from "./format/report.ts";
import { illustrate as rawIllustrate } from "./illustrate.ts";
import { checked, type EquisingularRequest } from "./request.ts";

function typed<Arguments extends unknown[], T>(work: (...given: Arguments) => T): (...given: Arguments) => T {
  return (...given) => {
    try {
      return work(...given);
    } catch (error) {
      throw typedError(error);
    }
  };
}

// With the tag, the reference shows the signature and the comment of the function inside.
/** @function */
export const irreducible: typeof rawIrreducible = typed(rawIrreducible);
/** @function */
export const balanced: typeof rawBalanced = typed(rawBalanced);
/** @function */
export const analyze: typeof rawAnalyze = typed(rawAnalyze);
/** @function */
export const factor: typeof rawFactor = typed(rawFactor);
/** @function */
export const puiseux: typeof rawPuiseux = typed(rawPuiseux);
/** @function */
export const germ: typeof rawGerm = typed(rawGerm);
/** @function */
export const equisingular: typeof rawEquisingular = typed(rawEquisingular);
/** @function */
export const curve: typeof rawCurve = typed(rawCurve);
/** @function */
export const illustrate: typeof rawIllustrate = typed(rawIllustrate);
/** @function */
export const formatResult: typeof rawFormatResult = typed(rawFormatResult);

const COMMANDS = { irreducible, balanced, analyze, factor, puiseux, germ, equisingular, curve };

export type Command = keyof typeof COMMANDS;

/** The result of any command. Its `command` key tells which. */
export type Result = ReturnType<(typeof COMMANDS)[Command]>;

/**
 * Answers a request as `batch` takes them: `command`, which defaults to `analyze`, and that command's own keys. Other
 * keys are ignored.
 *
 * @throws UnibranchError, whose `code` tells the kind of failure.
 */
export function run(request: unknown, context: Context = new Context()): Result {
  const clean = checked(request as EquisingularRequest & { command?: string }, []);
  return COMMANDS[expectChoice("command", clean.command ?? "analyze", Object.keys(COMMANDS) as Command[])](
    clean,
    context,
  );
}
