import { Context } from "@unibranch/core";
import { analyze } from "./commands/analyze.ts";
import { balanced } from "./commands/balanced.ts";
import { curve } from "./commands/curve.ts";
import { factor } from "./commands/factor.ts";
import { equisingular, germ } from "./commands/germ.ts";
import { irreducible } from "./commands/irreducible.ts";
import { puiseux } from "./commands/puiseux.ts";
import { checked, type EquisingularRequest, oneOf } from "./request.ts";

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
  return COMMANDS[oneOf("command", clean.command ?? "analyze", Object.keys(COMMANDS) as Command[])](clean, context);
}
