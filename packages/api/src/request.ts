/** The validation of requests, and the schema that says the same. They come from JSON, so nothing is trusted. */
import { InputError } from "@unibranch/core";
import { expectChoice } from "@unibranch/core/internal";
import { type Option, type Options, TEXT } from "./options.ts";
import { type AnyCommand, COMMANDS, commandNamed, DEFAULT_COMMAND } from "./table.ts";

const ownKeys = ({ operands, options }: AnyCommand): Options => ({ ...operands, ...options });

/** Every key of a request. Commands that share a key give it the same type. */
export const KEYS: Options = Object.assign(
  { command: { type: TEXT, help: `the command (default: ${DEFAULT_COMMAND})` } },
  ...[...COMMANDS.values()].map(ownKeys),
);

/**
 * These are checked, and are part of a fingerprint, whichever the command. Never add to them: any other key counts only
 * for the commands that take it, so that a new option leaves alone the requests that had that key as a note of their own.
 */
const UNIVERSAL = "command poly other field vars at over algorithm absolute trace precision order numeric".split(" ");

/** The keys that count in a request of this command. */
export function keysOf(command?: AnyCommand): Options {
  return { ...Object.fromEntries(UNIVERSAL.map((key) => [key, KEYS[key]])), ...(command && ownKeys(command)) };
}

/**
 * The command, which is the request's own unless one is given, and the values of its keys. A `null` counts as absent.
 * @throws InputError if a key has the wrong type, or an operand is missing.
 */
export function checked(request: unknown, given?: AnyCommand): [AnyCommand, Record<string, unknown>] {
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    throw new InputError('a request is an object, such as {"poly": "y^2 - x^3"}');
  }
  const read = (key: string, { type }: Option): unknown => {
    const written = Object.hasOwn(request, key) ? (request as Record<string, unknown>)[key] : undefined;
    const value = type.read(written);
    if (value === undefined && (written ?? null) !== null) throw new InputError(`"${key}" must be ${type.expected}`);
    return value;
  };
  const [name] = UNIVERSAL.map((key) => read(key, KEYS[key]));
  const command = given ?? commandNamed(name);
  const values: Record<string, unknown> = {};
  for (const [key, option] of Object.entries(ownKeys(command))) {
    const value = read(key, option);
    if (value !== undefined) values[key] = option.choices ? expectChoice(key, value, option.choices) : value;
    else if (key in command.operands) throw new InputError(`the request has no "${key}"`);
  }
  return [command, values];
}

/** What a key means, with the commands of each meaning where it has several. */
function helpInGeneral(key: string): string {
  const meanings = new Map<string, string[]>();
  for (const [name, command] of COMMANDS) {
    const help = ownKeys(command)[key]?.help;
    if (help) meanings.set(help, [...(meanings.get(help) ?? []), name]);
  }
  if (meanings.size <= 1) return KEYS[key].help;
  return [...meanings].map(([help, names]) => `For ${names.join(", ")}: ${help}.`).join(" ");
}

/**
 * The JSON Schema (draft 7) of the requests that `run` takes. It checks keys and types, and not what the texts say.
 * Requires nothing, and costs one pass over the commands.
 *
 * @example
 * ```ts
 * import { requestSchema } from "@unibranch/api";
 *
 * console.log(requestSchema().type); // object
 * ```
 */
export function requestSchema(): Record<string, unknown> {
  const propertiesOf = (options: Options, required: Options = {}): object =>
    Object.fromEntries(
      Object.entries(options).map(([key, { type, help, choices }]) => {
        const schema = choices ? { enum: choices } : type.schema;
        return [key, { description: help, ...(key in required ? schema : { anyOf: [schema, { type: "null" }] }) }];
      }),
    );
  const cases = [...COMMANDS].map(([name, command]) => ({
    description: command.summary,
    properties: {
      command: { enum: name === DEFAULT_COMMAND ? [name, null] : [name] },
      ...propertiesOf(ownKeys(command), command.operands),
    },
    required: [...(name === DEFAULT_COMMAND ? [] : ["command"]), ...Object.keys(command.operands)],
  }));
  const properties = propertiesOf(
    Object.fromEntries(UNIVERSAL.map((key) => [key, { type: KEYS[key].type, help: helpInGeneral(key) }])),
  );
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", type: "object", properties, oneOf: cases };
  // A copy, so that the caller cannot change the table.
  return JSON.parse(JSON.stringify(schema));
}
