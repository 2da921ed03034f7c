/** A line of the shell that has no command: its definitions, and what kind of thing each names. */
import { InputError } from "@unibranch/core";
import { namesClass, printedPoint, readDivisor } from "@unibranch/syntax/internal";
import { splitOutside } from "./line.ts";

export const WORD: RegExp = /(?<![A-Za-z_\\])[A-Za-z]\w*/g;

export interface Statement {
  readonly name: string;
  /** What stands before the sign: `f`, `f(x, y)`, or Singular's `poly f`. */
  readonly head: string;
  readonly text: string;
  /** The text has statements of its own, as in `S = A = 1 + x*B; B = 1 + x*A^2`. */
  readonly isProgram?: true;
}

const DEFINITION = /^((?:(?:poly|number|int) +)?([A-Za-z]\w*)(?:\([A-Za-z][\w, ]*\))?)\s*:?=(?!=)\s*(.*)$/s;

/** How the systems begin to declare a ring. */
const RING =
  /^(?:ring\s|\w+\.?<[\w, ]+>\s*:?=)|=\s*(?:\w*(?:Ring|_ring|Space)\(|(?:GF\(.*\)|ZZ\/\d+|[A-Z]\w*)\[[\w\s,'"[]*\]+$)/;

function definitionOf(statement: string): Statement | undefined {
  const [, head, name, text] = DEFINITION.exec(statement) ?? [];
  if (text === "") throw new InputError(`${name} = needs a text after it`);
  return name === undefined ? undefined : { name, head, text };
}

export const isDefinition = (line: string): boolean => DEFINITION.test(line);

/** The definitions with which the line begins, and the rest of it. */
export function statementsOf(line: string): { definitions: Statement[]; rest?: string } {
  const statements = splitOutside(line, ";").filter(Boolean);
  // Later lines would be read without it, and so over another field.
  if (statements.some((statement) => RING.test(statement)))
    throw new InputError(
      "the shell takes no declaration of a ring; write set --field F5 --vars x,y, or put it after a command",
    );
  const whole = definitionOf(statements.join("; "));
  if (whole && statements.length > 1 && DEFINITION.test(definitionOf(statements[0])?.text ?? ""))
    return { definitions: [{ ...whole, isProgram: true }] };
  const all = statements.map(definitionOf);
  const end = all.includes(undefined) ? all.indexOf(undefined) : all.length;
  const definitions = all.slice(0, end).filter((one) => one !== undefined);
  return { definitions, rest: end < all.length ? statements.slice(end).join("; ") : undefined };
}

function isDivisor(text: string): boolean {
  try {
    const { point } = printedPoint(text);
    return splitOutside(point, ",").length > 1 || readDivisor(point).length > 0;
  } catch {
    return false;
  }
}

/** A point counts as a divisor, and a class or a parametrisation as a polynomial. */
export function kindOf(text: string): "field" | "divisor" | "number" | "polynomial" {
  if (/^(?:QQ?|Q_?p?\d+|F_?\d+|GF(?=\())(?:$|[[(])/.test(text)) return "field";
  if (namesClass(text) || text.includes("=")) return "polynomial";
  if (isDivisor(text)) return "divisor";
  return /[A-Za-z]/.test(text.replace(/\b(?:sqrt|I)\b/g, "")) ? "polynomial" : "number";
}
