/** Requests and answers as lines of text. */
import { InputError } from "@unibranch/core";
import { EXIT_STATUS, type Failure } from "../failure.ts";
import { toJson } from "../json.ts";
import { fingerprint, warningsFor } from "./keys.ts";

/** What the flags say of every request. With a `command` here, a line may be a bare polynomial. */
export type Defaults = Readonly<Record<string, unknown>>;

/** What a worker is told when it starts. */
export interface Terms {
  readonly defaults: Defaults;
  readonly isInteractive: boolean;
  /**
   * It writes its answers to the output itself, which it has as `DIRECT`, and sends its parent empty ones. A program
   * that waits for each answer then waits for one process less.
   */
  readonly isDirect: boolean;
}

export const DIRECT = 3;

export interface Request {
  /** Its place among the requests of the whole input, from 1. It is the `id` of a bare polynomial. */
  readonly number: number;
  readonly line: string;
}

export interface Answer {
  readonly status: number;
  /** One JSON object, with no line feed. */
  readonly line: string;
  /** Those that the line holds. */
  readonly warnings: readonly string[];
}

export interface Found {
  readonly result: unknown;
  readonly views?: object;
}

export type Outcome = (Found & { readonly seconds: number }) | { readonly error: Failure };

const isBare = (line: string, defaults: Defaults): boolean =>
  defaults.command !== undefined && !/^\{\s*["}]/.test(line);

/** @throws InputError if the line is not a JSON object. */
export function readRequest({ number, line }: Request, defaults: Defaults): Record<string, unknown> {
  if (isBare(line, defaults)) return { ...defaults, id: number, poly: line };
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    value = undefined;
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...defaults, ...value };
  const hint = line.startsWith("{")
    ? "check its quotes and commas, and keep it on one line"
    : "for a file of bare polynomials, give --command";
  throw new InputError(`request ${number} is not a JSON object; ${hint}`);
}

/** The same, or `undefined` if the line is not a JSON object. */
export function fieldsOf(request: Request, defaults: Defaults): Record<string, unknown> | undefined {
  try {
    return readRequest(request, defaults);
  } catch {
    return undefined;
  }
}

/** The JSON text of a request's `id`, if it has one. That of a broken line is salvaged where it comes first. */
export function idOf(request: Request, defaults: Defaults, fields?: Record<string, unknown>): string | undefined {
  if (isBare(request.line, defaults)) return String(request.number);
  try {
    const { id } = fields ?? readRequest(request, defaults);
    if (typeof id !== "number" || Number.isSafeInteger(id)) return id === undefined ? undefined : toJson(id);
    // A long number would come back rounded.
    const written = [...request.line.matchAll(/"id"\s*:\s*(-?[\d.eE+-]+)/g)].find((match) => Number(match[1]) === id);
    return written?.[1] ?? toJson(id);
  } catch {
    const start = /^\{\s*"id"\s*:\s*("[ !#-[\]-~]*"|-?[1-9]\d*|0)\s*,/.exec(request.line);
    return start?.[1];
  }
}

/** How the answer to the request with this `id` begins. */
export function opening(id: string | undefined): string {
  return id === undefined ? "{" : `{"id":${id},`;
}

export function answerTo(
  request: Request,
  defaults: Defaults,
  outcome: Outcome,
  fields: Record<string, unknown> | undefined = fieldsOf(request, defaults),
): Answer {
  const warnings = fields ? warningsFor(fields) : [];
  const [status, body, time] =
    "error" in outcome
      ? [EXIT_STATUS[outcome.error.code], `"error":${toJson(outcome.error)}`, ""]
      : [
          0,
          `"result":${toJson(outcome.result)}${outcome.views ? `,"views":${toJson(outcome.views)}` : ""}`,
          `,"seconds":${Number(outcome.seconds.toFixed(6))}`,
        ];
  const remarks = warnings.length > 0 ? `,"warnings":${toJson(warnings)}` : "";
  const end = `${remarks},"fingerprint":"${fingerprint(request.line, fields)}"${time}}`;
  return { status, line: opening(idOf(request, defaults, fields)) + body + end, warnings };
}

/** An answer as a worker sends it, without the line feed. JSON holds no raw tab. */
export function pack({ status, warnings, line }: Answer): string {
  return `${status}\t${JSON.stringify(warnings)}\t${line}`;
}

export function unpack(text: string): Answer {
  const [status, warnings, line] = text.split("\t");
  return { status: Number(status), warnings: JSON.parse(warnings), line };
}
