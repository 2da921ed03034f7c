/** One command's way from a request to its answer. It knows of no other command, so a program bundles only those it calls. */

import { Context, expectArguments, InputError, typedError, UnibranchError } from "@unibranch/core";
import { namesClass } from "@unibranch/syntax/internal";
import type { Question } from "./command.ts";
import { requireRing } from "./ground.ts";
import type { Input } from "./problem.ts";
import { checkedBy } from "./request.ts";

/** This is the one place where an engine's own limits become typed errors. */
export function typed<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw typedError(error);
  }
}

/** What the work gives, unless it is refused. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return typed(work);
  } catch (error) {
    if (!(error instanceof UnibranchError)) throw error;
  }
}

/** Reads the operands of a request that has been checked. */
export function subjectsOf<Request, Result extends { command: string }, Subject extends { input: Input }>(
  command: Question<Request, Result, Subject>,
  values: Request & object,
  context: Context,
): Subject[] {
  expectArguments({ context });
  const texts = Object.keys(command.operands).map((key) => `${Reflect.get(values, key)}`);
  // `E7` would be read as a variable, and its curve as a line. It may be one that the other text has too.
  const isName = (text: string): boolean =>
    namesClass(text, Reflect.get(values, "vars") as string) && !texts.some((one) => one !== text && one.includes(text));
  const name = command.takesClasses ? undefined : texts.find(isName);
  if (name) throw new InputError(`${name.trim()} names a singularity, and is no polynomial; try germ or equation`);
  const subjects =
    command.readTogether?.(texts, values, context) ?? texts.map((text) => command.read(text, values, context));
  for (const { input } of subjects) requireRing(input.field, command.rings, command.name);
  return subjects;
}

/** The function of the library for one command. */
export function answering<Request, Result extends { command: string }, Subject extends { input: Input }>(
  command: Question<Request, Result, Subject>,
): (request: Request, context?: Context) => Result {
  return (request, context = new Context()) =>
    typed(() => {
      const values = checkedBy(request, () => command)[1] as Request & object;
      return command.answer(subjectsOf(command, values, context), values, context);
    });
}
