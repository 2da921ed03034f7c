/** Whether a line of an earlier output file, whole or torn by a kill, is the answer to a request. */
import { EXIT_STATUS } from "../failure.ts";
import { mayAnswer } from "./echo.ts";
import { fingerprint } from "./keys.ts";
import { type Defaults, fieldsOf, idOf, opening, type Request } from "./protocol.ts";

const CODE = /^"error":\{"code":"(\w+)"/;
const STATUSES: ReadonlyMap<string, number> = new Map(Object.entries(EXIT_STATUS));

/** Within a JSON string every quote is escaped, so the user's text cannot pass for this key. */
const FINGERPRINT = ',"fingerprint":"';

/** A torn line is no JSON, so the start of a result is matched, up to its last complete member. */
const TEXT = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const MEMBER = String.raw`"\w+":(?:${TEXT}|\[(?:${TEXT},?)*\])`;
const INPUT = new RegExp(String.raw`^,"(input|other)":\{((?:${MEMBER},?)*)\}?`);

/** The `input` and the `other` with which the text starts, as far as it holds them. */
function inputsIn(text: string): Record<string, unknown> {
  const match = INPUT.exec(text);
  if (!match) return {};
  return { [match[1]]: JSON.parse(`{${match[2].replace(/,$/, "")}}`), ...inputsIn(text.slice(match[0].length)) };
}

/** The exit status of the stored answer, which is 0 for a torn one; or `undefined` if it answers something else. */
export function statusOf(stored: string, request: Request, defaults: Defaults): number | undefined {
  const fields = fieldsOf(request, defaults);
  const isTorn = !stored.endsWith("\n");
  // A kill may fall inside a character.
  const line = isTorn ? stored.replace(/\ufffd$/, "") : stored.trimEnd();
  const holds = (text: string, at = 0): boolean =>
    line.startsWith(text, at) || (isTorn && text.startsWith(line.slice(at)));

  const start = opening(idOf(request, defaults, fields));
  const command = fields?.command ?? "analyze";
  const result = `${start}"result":{"command":"${typeof command === "string" ? command : ""}"`;
  if (!(fields && holds(result)) && !holds(`${start}"error":{"code":"`)) return undefined;
  if (!isTorn && !line.endsWith("}")) return undefined;
  const status = STATUSES.get(CODE.exec(line.slice(start.length))?.[1] ?? "") ?? 0;

  const at = line.indexOf(FINGERPRINT, start.length);
  if (at >= 0) {
    const expected = `${FINGERPRINT}${fingerprint(request.line, fields)}"`;
    if (!holds(expected, at)) return undefined;
    if (line.length >= at + expected.length) return status;
  }
  // An error without a fingerprint says nothing of its question.
  if (!fields || !line.startsWith(result)) return status;
  try {
    return mayAnswer(inputsIn(line.slice(result.length)), fields) ? status : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
