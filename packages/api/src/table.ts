/** The table of commands. Validation, the schema, the CLI and the playground all follow from it. */
import { expectChoice } from "@unibranch/core/internal";
import type { Declaration } from "./command.ts";
import { ANALYZE } from "./commands/analyze.ts";
import { ASYMPTOTICS } from "./commands/asymptotics.ts";
import { BALANCED } from "./commands/balanced.ts";
import { BASIS } from "./commands/basis.ts";
import { COMPONENTS } from "./commands/components.ts";
import { CURVE } from "./commands/curve.ts";
import { EQUATION } from "./commands/equation.ts";
import { EQUISINGULAR } from "./commands/equisingular.ts";
import { FACTOR } from "./commands/factor.ts";
import { FAMILY } from "./commands/family.ts";
import { GENUS } from "./commands/genus.ts";
import { GERM } from "./commands/germ.ts";
import { INTERSECT } from "./commands/intersect.ts";
import { IRREDUCIBLE } from "./commands/irreducible.ts";
import { PUISEUX } from "./commands/puiseux.ts";
import { type Options, TEXT } from "./options.ts";
import type { Input } from "./problem.ts";
import { checkedBy, ownKeys, UNIVERSAL } from "./request.ts";

/** In the order of the help. */
const TABLE = [
  ANALYZE,
  IRREDUCIBLE,
  BALANCED,
  FACTOR,
  PUISEUX,
  ASYMPTOTICS,
  GERM,
  EQUISINGULAR,
  INTERSECT,
  EQUATION,
  COMPONENTS,
  CURVE,
  GENUS,
  FAMILY,
  BASIS,
] as const;

/** The result of any command. Its `command` key tells which. */
export type Result = ReturnType<(typeof TABLE)[number]["answer"]>;

/** The name of a command. */
export type Command = Result["command"];

type Declared<Name extends Command> = Extract<(typeof TABLE)[number], { readonly name: Name }>;

/** The request of the command of this name. */
export type RequestOf<Name extends Command> = Parameters<Declared<Name>["answer"]>[1];

/** Its result. */
export type ResultOf<Name extends Command> = Extract<Result, { readonly command: Name }>;

export type AnyCommand = Declaration<object, Result, { input: Input }>;

export const COMMANDS: ReadonlyMap<string, AnyCommand> = new Map(TABLE.map((command) => [command.name, command]));

export const DEFAULT_COMMAND: Command = "analyze";

/** @throws InputError if there is none. */
export function commandNamed(name: unknown): AnyCommand {
  return COMMANDS.get(expectChoice("command", name ?? DEFAULT_COMMAND, [...COMMANDS.keys()])) as AnyCommand;
}

/** Every key of a request. Commands that share a key give it the same type. */
export const KEYS: Options = Object.assign(
  { command: { type: TEXT, help: `the command (default: ${DEFAULT_COMMAND})` } },
  ...[...COMMANDS.values()].map(ownKeys),
);

/** The keys that count in a request of this command. */
export function keysOf(command?: AnyCommand): Options {
  const universal = Object.keys(UNIVERSAL).map((key) => [key, KEYS[key]]);
  return { ...Object.fromEntries(universal), ...(command && ownKeys(command)) };
}

/** The command, which is the request's own unless one is given, and the values of its keys. */
export function checked(request: unknown, given?: AnyCommand): [AnyCommand, Record<string, unknown>] {
  return checkedBy(request, (name) => given ?? commandNamed(name));
}
