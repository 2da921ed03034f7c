/** The commands and their flags: the one table behind both the reading of arguments and the help. */

export interface Flag {
  /** How its value is read. A flag of the kind "digits" may go without one. */
  readonly kind: "switch" | "text" | "count" | "amount" | "digits";
  readonly value?: string;
  readonly help: string;
}

export const FLAGS = {
  file: { kind: "text", value: "PATH", help: "read the input from a UTF-8 or UTF-16 file" },
  field: { kind: "text", value: "FIELD", help: "Q (default), F101, GF(5^2), Q[a]/(a^2+1), Q(sqrt(2)), Qp5" },
  vars: { kind: "text", value: "X,Y", help: "name the series variable, then the polynomial variable" },
  at: {
    kind: "text",
    value: "PLACE",
    help: "a number, an irreducible polynomial in x, or infinity; for a germ, X0,Y0 or X:Y:Z",
  },
  over: { kind: "text", value: "FIELD", help: "test over this extension of the field" },
  absolute: { kind: "switch", help: "test over the algebraic closure" },
  algorithm: { kind: "text", value: "NAME", help: "approx (default) or arnp; for irreducible also abhyankar or rnp" },
  trace: { kind: "switch", help: "show each level: approximate root, V, Λ, boundary polynomial, edge data" },
  precision: { kind: "count", value: "N", help: "give the factors modulo x^N, or p^N" },
  order: { kind: "count", value: "N", help: "expand to x^N (default: until the roots separate)" },
  numeric: { kind: "digits", value: "[DIGITS]", help: "list every series with proved decimal coefficients" },
  svg: { kind: "text", value: "FILE", help: "draw the real branches, Eggers–Wall tree and Newton polygons" },
  json: { kind: "switch", help: "print the result, or the error, as one JSON object" },
  format: { kind: "text", value: "FORMAT", help: "text (default) or latex" },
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
  help: { kind: "switch", help: "show this help" },
  version: { kind: "switch", help: "show the version" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

interface Values {
  switch: true;
  text: string;
  count: number;
  amount: number;
  digits: number | true;
}

export type Options = { [Name in FlagName]?: Values[(typeof FLAGS)[Name]["kind"]] };

export interface Command {
  readonly operands: string;
  readonly summary: string;
  /** Beyond `COMMON_FLAGS`. */
  readonly flags: readonly FlagName[];
  readonly example: string;
}

export const COMMON_FLAGS: readonly FlagName[] = [
  "file",
  "field",
  "vars",
  "json",
  "format",
  "timeout",
  "maxMemory",
  "help",
  "version",
];

/** The flags that are keys of a request, apart from its limits. */
export const REQUEST_FLAGS = [
  "field",
  "vars",
  "at",
  "over",
  "absolute",
  "algorithm",
  "trace",
  "precision",
  "order",
  "numeric",
] as const;

export const LIMIT_FLAGS = ["timeout", "maxMemory"] as const;

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  [
    "analyze",
    {
      operands: "[POLY]",
      summary: "factors, branches and discriminant valuation of a fibre (the default command)",
      flags: ["at", "trace", "svg"],
      example: '"(y^2-x^3)*(y-x)"',
    },
  ],
  [
    "irreducible",
    {
      operands: "[POLY]",
      summary: "is it irreducible in K[[x]][y], or in Q_p[y]?",
      flags: ["at", "over", "absolute", "algorithm", "trace", "svg"],
      example: '"(y^2-x^3)^2-x^7" --field F101',
    },
  ],
  [
    "balanced",
    {
      operands: "[POLY]",
      summary: "are all its branches alike? If so, their invariants",
      flags: ["at", "algorithm", "trace", "svg"],
      example: '"(y^2-x^3)^2-x^7"',
    },
  ],
  [
    "factor",
    {
      operands: "[POLY]",
      summary: "the irreducible factors, to a given precision",
      flags: ["precision", "at", "trace", "svg"],
      example: '"y^2-x^2-x^3" --precision 5',
    },
  ],
  [
    "puiseux",
    {
      operands: "[POLY]",
      summary: "the Puiseux expansions of the roots",
      flags: ["order", "numeric", "at", "trace", "svg"],
      example: '"y^3-x*y-x^2" --order 4',
    },
  ],
  [
    "germ",
    {
      operands: "[POLY]",
      summary: "the singularity of a curve at one point: δ, μ, branches, type",
      flags: ["at", "svg"],
      example: '"y^2-(x-1)^5" --at 1,0',
    },
  ],
  [
    "equisingular",
    {
      operands: "POLY POLY",
      summary: "are two germs equisingular?",
      flags: ["at", "svg"],
      example: '"y^2-x^5" "x^2-y^5"',
    },
  ],
  [
    "curve",
    {
      operands: "[POLY]",
      summary: "singular points, critical values and genus of a projective plane curve",
      flags: ["svg"],
      example: '"y^2*z-x^3-x^2*z"',
    },
  ],
  [
    "batch",
    {
      operands: "[PATH]",
      summary: "answer many requests, one JSON line each, in order",
      flags: ["command", "jobs", "output", "resume", "shard", ...REQUEST_FLAGS.slice(2)],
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
  const keys = [...REQUEST_FLAGS, ...LIMIT_FLAGS];
  return Object.fromEntries(keys.filter((key) => key in options).map((key) => [key, options[key]]));
}
