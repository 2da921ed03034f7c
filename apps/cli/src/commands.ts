/** The commands and their flags: those of the library's table, and the program's own. */
import { type AnyCommand, FILE, KEYS, COMMANDS as LIBRARY, type Option, READING } from "@unibranch/api/internal";

export interface Flag {
  /** How its value is read. A flag of the kind "digits" may go without one. */
  readonly kind: Option["type"]["kind"] | "amount";
  readonly value?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

const OWN = {
  file: { kind: "text", value: "PATH", help: "read the input from a UTF-8 or UTF-16 file" },
  svg: {
    kind: "text",
    value: "FILE",
    help: "draw all the pictures on one sheet",
  },
  svgDir: { kind: "text", value: "DIR", help: "save each picture alone in this folder, as NAME.svg" },
  tikzDir: { kind: "text", value: "DIR", help: "save each picture alone in this folder, as TikZ in NAME.tex" },
  json: { kind: "switch", help: "print the result, or the error, as one JSON object" },
  format: { kind: "text", value: "FORMAT", help: "text (default) or latex" },
  whole: { kind: "switch", help: "print long formulas and lists whole, where they would end in …" },
  timeout: { kind: "amount", value: "SECONDS", help: "give up after this long (in a batch: on each line)" },
  maxMemory: { kind: "amount", value: "MIB", help: "give up past this much working memory (default: 2048)" },
  command: {
    kind: "text",
    value: "NAME",
    help: "the command for lines that name none; a line may then be a bare polynomial",
  },
  jobs: { kind: "count", value: "N", help: "work on N lines at a time (default: 1)" },
  output: { kind: "text", value: "FILE", help: "write the answers to this file" },
  resume: { kind: "switch", help: "keep the answers already in the output file, and go on after them" },
  shard: { kind: "text", value: "I/N", help: "take only the requests numbered I, I + N, I + 2N, …" },
  interactive: { kind: "switch", help: 'reuse work from line to line, and let a line ask for "views" of its answer' },
  schema: { kind: "switch", help: "print the JSON Schema of a request, and stop" },
  help: { kind: "switch", help: "show this help" },
  version: { kind: "switch", help: "show the version" },
} as const satisfies Flags;

interface Values {
  switch: true;
  text: string;
  count: number;
  amount: number;
}

/** The values of the program's own flags, and of those that are keys of a request. */
export type Options = { [Name in keyof typeof OWN]?: Values[(typeof OWN)[Name]["kind"]] } & Record<string, unknown>;

export interface Command {
  readonly operands: string;
  readonly summary: string;
  readonly flags: Flags;
  readonly example: string;
}

const own = (...names: (keyof typeof OWN)[]): Flags => Object.fromEntries(names.map((name) => [name, OWN[name]]));

const flagsOf = (options: AnyCommand["options"]): Flags =>
  Object.fromEntries(
    Object.entries(options).map(([key, { type, value, help }]) => [key, { kind: type.kind, value, help }]),
  );

export const LIMIT_FLAGS = ["timeout", "maxMemory"] as const;

const GENERAL_FLAGS = own("file", "json", "format", "whole", ...LIMIT_FLAGS, "help", "version");

export const COMMON_FLAGS: Flags = { ...flagsOf(READING), ...GENERAL_FLAGS };

/** A request, as it is typed after its command. */
export function wordsOf({ operands }: AnyCommand, request: object): string {
  const words = Object.entries(request).map(([key, value]) => {
    if (key in operands) return operands[key].value === FILE ? `${key}.json` : `"${value}"`;
    return value === true ? spelled(key) : `${spelled(key)} ${/^[\w,/]+$/.test(value) ? value : `"${value}"`}`;
  });
  return words.join(" ");
}

function commandOf(command: AnyCommand): Command {
  const { summary, operands, options, examples, illustrate } = command;
  const [values, example] = [
    Object.values(operands).map(({ value }) => value),
    wordsOf(command, Object.values(examples)[0]),
  ];
  const common = values[0] === FILE ? GENERAL_FLAGS : COMMON_FLAGS;
  const flags = { ...flagsOf(options), ...(illustrate && own("svg", "svgDir", "tikzDir")), ...common };
  return { operands: values.length === 1 ? `[${values}]` : values.join(" "), summary, flags, example };
}

/** The flags that are keys of a request. Their meaning depends on the command. */
const REQUEST_FLAGS: Flags = Object.fromEntries(
  Object.entries(flagsOf(KEYS)).flatMap(([key, flag]) => {
    const owners = [...LIBRARY.keys()].filter((name) => LIBRARY.get(name)?.options[key]);
    return owners.length > 0 ? [[key, { ...flag, help: `as for ${owners.join(", ")}` }]] : [];
  }),
);

export const FLAGS: Flags = { ...REQUEST_FLAGS, ...OWN };

/** Those for which the shell takes a default. */
export const QUESTION_FLAGS: Flags = {
  ...REQUEST_FLAGS,
  ...flagsOf(READING),
  ...own("svg", "svgDir", "tikzDir", "json", "format", "whole", ...LIMIT_FLAGS),
};

const { whole: _, ...BATCH_FLAGS }: Flags = {
  ...own("command", "jobs", "output", "resume", "shard", "interactive", "schema"),
  ...REQUEST_FLAGS,
  ...COMMON_FLAGS,
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ...[...LIBRARY].map(([name, command]) => [name, commandOf(command)] as const),
  [
    "shell",
    {
      operands: "[SCRIPT]",
      summary: "ask one question after another, with names, history and completion",
      flags: { ...QUESTION_FLAGS, ...COMMON_FLAGS },
      example: "--field F101",
    },
  ],
  [
    "batch",
    {
      operands: "[PATH]",
      summary: "answer many requests, one JSON line each, in order",
      flags: BATCH_FLAGS,
      example: "--file sweep.txt --command irreducible --jobs 4 --output answers.jsonl --resume",
    },
  ],
]);

/** `maxMemory` as `--max-memory`. */
export function spelled(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The part of a request that the flags give. */
export function requestOf(options: Options): Record<string, unknown> {
  const keys = [...Object.keys(REQUEST_FLAGS), ...LIMIT_FLAGS];
  return Object.fromEntries(keys.filter((key) => key in options).map((key) => [key, options[key]]));
}
