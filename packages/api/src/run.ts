/** From a request to its answer. This is the one place where an engine's own limits become typed errors. */
import { Context, expectArguments, InputError, typedError } from "@unibranch/core";
import { expectChoice, expectShape } from "@unibranch/core/internal";
import type { Declaration } from "./command.ts";
import type { Traced } from "./describe/trace.ts";
import { renderLatex } from "./document/latex.ts";
import type { Document, Section } from "./document/model.ts";
import { renderText } from "./document/text.ts";
import { requireRing } from "./ground.ts";
import type { Illustration } from "./illustrate/illustration.ts";
import type { Input } from "./problem.ts";
import { checked } from "./request.ts";
import { type AnyCommand, COMMANDS, commandNamed, type Result } from "./table.ts";

function typed<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw typedError(error);
  }
}

/** A request that has been read. Its result, pictures and series all come from that one reading. */
export interface Study {
  /** With `isDrawn`, the one descent already keeps what the pictures need, and may take longer. */
  answer(isDrawn?: boolean): Result;
  illustrate(result: Result): Illustration[];
  factors(result: Result): Section | undefined;
  series(): Section | undefined;
}

/** Checks a request, of the given command or else of its own, and reads its operands. */
export function study(request: unknown, context: Context, given?: AnyCommand): Study {
  const [command, values] = typed(() => checked(request, given));
  expectArguments({ context });
  const texts = Object.keys(command.operands).map((key) => `${values[key]}`);
  const subjects = typed(
    () => command.readTogether?.(texts, values, context) ?? texts.map((text) => command.read(text, values, context)),
  );
  for (const { input } of subjects) requireRing(input.field, command.rings, command.name);
  const answerTo = (given: object): Result => typed(() => command.answer(subjects, given, context));
  return {
    answer(isDrawn) {
      if (!isDrawn || values.trace) return answerTo(values);
      try {
        const {
          steps: _,
          characteristicMonomials: __,
          ...result
        }: Result & Traced = answerTo({ ...values, trace: true });
        return result;
      } catch {
        // A picture that cannot be made must not cost the answer.
        return answerTo(values);
      }
    },
    illustrate: (result) => typed(() => subjects.flatMap((one) => command.illustrate?.(one, result, context) ?? [])),
    factors: (result) => typed(() => command.factors?.(subjects, result, context)),
    series: () => typed(() => command.series?.(subjects, context)),
  };
}

/** The function of the library for one command. */
export function answering<Request, R extends { command: string }, Subject extends { input: Input }>(
  command: Declaration<Request, R, Subject>,
): (request: Request, context?: Context) => R {
  return (request, context = new Context()) =>
    study(request, context, commandNamed(command.name)).answer() as Result & R;
}

/**
 * Answers a request as `batch` takes them: `command`, which defaults to `analyze`, and that command's own keys. Other
 * keys are ignored. It costs what that command's own function does.
 *
 * @throws UnibranchError, whose `code` tells the kind of failure.
 * @example
 * ```ts
 * import { run } from "@unibranch/api";
 *
 * console.log(run({ command: "germ", poly: "y^2 - x^3" }).input.field); // Q
 * ```
 */
export function run(request: unknown, context: Context = new Context()): Result {
  return study(request, context).answer();
}

function commandOf(result: Result): AnyCommand {
  expectShape("the result of a command", result?.input, "poly", "field", "variables", "notes");
  const command = COMMANDS.get(result.command);
  if (!command) throw new InputError("expected the result of a command");
  return command;
}

/**
 * The data for `plotResult` of `@unibranch/plot`, given a request and its result: one illustration for each polynomial.
 * This can take much longer than the result did, since it reads the request again, factors it and expands its roots.
 */
export function illustrate(request: unknown, result: Result, context: Context = new Context()): Illustration[] {
  return study(request, context, commandOf(result)).illustrate(result);
}

export function documentOf(result: Result): Document {
  return commandOf(result).document(result);
}

/**
 * A result as a few lines for a person: plain text, or LaTeX paragraphs with `$…$` formulas. No final newline.
 * It requires the result of a command, which may have been through JSON, and its cost is linear in the length of that.
 */
export function formatResult(result: Result, format: "text" | "latex" = "text"): string {
  const render = expectChoice("format", String(format), ["text", "latex"]) === "text" ? renderText : renderLatex;
  return typed(() => render(documentOf(result)));
}
