/** From a request of any command to its answer, its pictures and its text. */

import { Context, InputError } from "@unibranch/core";
import { expectChoice, expectShape, recalled } from "@unibranch/core/internal";
import { wholly } from "@unibranch/formula/internal";
import type { Extra } from "./command.ts";
import type { Traced } from "./describe/trace.ts";
import { explanationSection } from "./document/explanation.ts";
import { renderLatex } from "./document/latex.ts";
import type { Document } from "./document/model.ts";
import { renderText } from "./document/text.ts";
import { type Illustration, named } from "./illustrate/illustration.ts";
import { subjectsOf, typed } from "./study.ts";
import {
  type AnyCommand,
  COMMANDS,
  type Command,
  checked,
  type RequestOf,
  type Result,
  type ResultOf,
} from "./table.ts";

/** A request that has been read. Its result, pictures and series all come from that one reading. */
export interface Study {
  /** With `isDrawn`, the one descent already keeps what the pictures need, and may take longer. */
  answer(isDrawn?: boolean): Result;
  /** The text, if the command can give it a line at a time. */
  lines(): Iterable<string> | undefined;
  illustrate(result: Result): Illustration[];
  factors(result: Result): Extra | undefined;
  series(): Extra | undefined;
  /** The result, with the whole of what was read in the place of its start. */
  uncut(result: Result): Result;
}

/** Checks a request, of the given command or else of its own, and reads its operands. */
export function study(request: unknown, context: Context, given?: AnyCommand): Study {
  const [command, values] = typed(() => checked(request, given));
  const subjects = typed(() => subjectsOf(command, values, context));
  const answerTo = (given: object): Result => typed(() => command.answer(subjects, given, context));
  function answer(isDrawn?: boolean): Result {
    if (!isDrawn || values.trace) return answerTo(values);
    try {
      const {
        steps: _,
        characteristicMonomials: __,
        polygon: ___,
        descent: ____,
        ...result
      }: Result & Traced = answerTo({ ...values, trace: true });
      return result;
    } catch {
      // A picture that cannot be made must not cost the answer.
      return answerTo(values);
    }
  }
  function answerOnce(isDrawn?: boolean): Result {
    const kept = recalled<{ result?: Result }>(context, ["answer", command.name, values], () => ({}));
    const result = kept.result ?? answer(isDrawn);
    // Under other limits, it may omit less.
    if (!("omitted" in result)) kept.result = result;
    return result;
  }
  return {
    answer: answerOnce,
    lines: () => typed(() => command.lines?.(subjects, values, context)),
    illustrate(result) {
      const parts = named(typed(() => subjects.flatMap((one) => command.illustrate?.(one, result, context) ?? [])));
      return "explanation" in result ? parts.map((part) => ({ ...part, explanation: result.explanation })) : parts;
    },
    factors: (result) => typed(() => command.factors?.(subjects, result, context)),
    series: () => typed(() => command.series?.(subjects, context)),
    uncut(result) {
      if (!subjects.some(({ input }) => input.poly.includes("…")) && !("other" in result)) return result;
      const [first, second] = typed(() => wholly(() => subjectsOf(command, values, context)));
      const other = "other" in result && second && { other: { ...result.other, poly: second.input.poly } };
      return { ...result, input: { ...result.input, poly: first.input.poly }, ...other };
    },
  };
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
 * console.log(run({ command: "germ", poly: "y^2 - x^3" }).milnor); // 2
 * ```
 */
export function run<Name extends Command>(
  request: RequestOf<Name> & { readonly command: Name },
  context?: Context,
): ResultOf<Name>;
/** The same for a request of any shape, such as one from a file. */
export function run(request: unknown, context?: Context): Result;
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
  const { headline, sections } = commandOf(result).document(result);
  const why = explanationSection(result);
  return { headline, sections: why ? [...sections, why] : sections };
}

/**
 * A result as a few lines for a person: plain text, or LaTeX paragraphs with `$…$` formulas. No final newline.
 * It requires the result of a command, which may have been through JSON, and its cost is linear in the length of that.
 */
export function formatResult(result: Result, format: "text" | "latex" = "text"): string {
  const render = expectChoice("format", String(format), ["text", "latex"]) === "text" ? renderText : renderLatex;
  return typed(() => render(documentOf(result)));
}
