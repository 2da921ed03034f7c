/** The schema of requests, which says what their validation does. */
import type { Options } from "./options.ts";
import { ownKeys, UNIVERSAL } from "./request.ts";
import { COMMANDS, DEFAULT_COMMAND, KEYS } from "./table.ts";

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
    Object.fromEntries(Object.keys(UNIVERSAL).map((key) => [key, { type: KEYS[key].type, help: helpInGeneral(key) }])),
  );
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", type: "object", properties, oneOf: cases };
  // A copy, so that the caller cannot change the table.
  return JSON.parse(JSON.stringify(schema));
}
