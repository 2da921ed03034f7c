/** The prompts and output labels that start the lines of a pasted console. */
import { matchAt } from "../text/match.ts";

export type PromptKind =
  /** It starts an input or an output, which may run on over bare lines. */
  | "label"
  /** Singular's label for an entry of an ideal. */
  | "entry"
  /** It starts an input that ends with its line, and a bare line after it is output. */
  | "console"
  | "continuation"
  /** `>`, which Magma and Maple print before a new statement and before the rest of an old one. */
  | "angle"
  | "neutral";

const PROMPTS: readonly (readonly [PromptKind, RegExp])[] = [
  ["console", /sage:|>>>|julia>|(?:\([\d:]+\) )?gp ?>|\?|i\d+ :(?!=)/y],
  ["continuation", /\.{3,4}:/y],
  ["angle", />/y],
  ["label", /(?:In|Out) ?\[\d+\](?:\/\/\w+)? ?(?::=|[:=])|%\d+ ?=|\(%[io]\d+\)|o\d+ : [A-Z][\w ]*$/my],
  // x[2] = x[1]^2 is an equation.
  ["entry", /(?![xyz]\[)([A-Za-z_]\w{0,63})\[\d+(?:,\d+)?\]=(?!=|.{0,4096}\b\1\[)/y],
  ["neutral", /```\w*/y],
];

const ANY = new RegExp(PROMPTS.map(([, { source }]) => source).join("|"), "my");

export function promptAt(text: string, at: number): { kind: PromptKind; end: number } | undefined {
  if (!matchAt(ANY, text, at)) return undefined;
  for (const [kind, pattern] of PROMPTS) {
    const match = matchAt(pattern, text, at);
    if (match) return { kind, end: at + match[0].length };
  }
  return undefined;
}
