/** The lines that set up a ring in Singular, Sage, Magma, OSCAR and SymPy. Each names variables, and most a field. */
import { matchAt } from "./trivia.ts";

export interface Declaration {
  readonly end: number;
  readonly variables: readonly string[];
  readonly field?: string;
}

const FIELD = String.raw`(?<field>\w+(?:\([\d^*]*\))?)`;

const FORMS = [
  String.raw`ring\s+\w+\s*=\s*(?<field>\d+)\s*,\s*\((?<names>[\w\s,]+)\)\s*,\s*\w+`,
  String.raw`\w+\.<(?<names>[\w\s,]+)>\s*=\s*${FIELD}\[\]`,
  String.raw`\w+\.?<(?<names>[\w\s,]+)>\s*:?=\s*PolynomialRing\(\s*${FIELD}\s*(?:,\s*\d+\s*)?\)`,
  String.raw`\w+\s*,\s*\((?<names>[\w\s,]+)\)\s*=\s*(?:polynomial_ring|PolynomialRing)\(\s*${FIELD}\s*,\s*\[[\w\s,:"]+\]\s*\)`,
  String.raw`(?:\w+(?:\s*,\s*\w+){0,3}\s*=\s*)?(?:symbols|var)\(['"](?<names>[\w\s,]+)['"]\)`,
].map((form) => new RegExp(form, "y"));

export function readDeclaration(text: string, at: number): Declaration | undefined {
  for (const form of FORMS) {
    const match = matchAt(form, text, at);
    if (!match?.groups) continue;
    return { end: at + match[0].length, variables: match.groups.names.match(/\w+/g) ?? [], field: match.groups.field };
  }
  return undefined;
}
