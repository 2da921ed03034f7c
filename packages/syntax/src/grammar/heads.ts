/** What may come before the expression of a statement, and whether `name = …` defines a name or is an equation. */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { MODULE_PREFIX, meaningOf } from "./functions.ts";
import type { Parser } from "./rule.ts";
import { USUAL_VARIABLES } from "./scope.ts";
import { freeNamesOf, type Node } from "./tree.ts";

export interface Head {
  readonly name: string;
  readonly parameters: string[];
  readonly at: number;
  readonly end: number;
  /** Whether its sign is a bare `=`, as that of an equation is. */
  readonly isPlain: boolean;
  /** Whether the name is x, y, or a declared variable or generator. */
  readonly isReserved: boolean;
  readonly sign?: string;
  readonly type?: string;
  /** The rows and columns in Singular's `matrix A[2][3]`. */
  readonly size?: readonly number[];
}

/** `f =`, `poly f =`, `f :=`, `F_{\mu} =`, `f(x, y) =`, `f[x_, y_] :=`. */
const HEAD =
  /(?:(?<type>poly|ideal|number|int|bigint|matrix|intmat|def|let|local|const)\s+)?(?<stem>\\math\w+\s*\{[A-Z]\}_?|\\?[A-Za-z_]\w*)(?:(?<=_)(?<subscript>\{[\w\\, ]+\}|\\\w+))?(?:\[(?<rows>\d+)\]\[(?<columns>\d+)\]|\s*(?:\\left)?[([](?<parameters>\s*[A-Za-z]\w*(?:\s*,\s*[A-Za-z]\w*){0,2})\s*(?:\\right)?[)\]])?[\s&]*(?<sign>:=|\\coloneqq|=(?!=))/y;
/** `(x, y) ->`, `x ->`, and Python's `lambda x, y:`. */
const ARROW = /(\([\w\s,]+\)|[A-Za-z]\w*)\s*(?:\|?-+>|\\mapsto)|lambda ([\w\s,]+):/y;
/** `C:`, `X_0(11):` or `\mathcal{C}_{1} \colon` before an equation. */
const LABEL =
  /(?:\\math\w+\s*\{[A-Z]\}|\\?[A-Za-z][A-Za-z\d]*)(?:_(?:\\?\w+|\{[\w\\, ]+\}))?(?:\(\d+(?:,\d+)?\))?\s*(?::(?!=)|\\colon)(?=[ \t]*\S)/y;

const namesIn = (list: string | undefined): string[] => list?.replace(/_(?!\w)/g, "").match(/\w+/g) ?? [];

export function skipLabel({ source, scope, lexer, build }: Parser, at: number): number {
  if (matchAt(MODULE_PREFIX, source.text, at)) return at;
  const label = matchAt(LABEL, source.text, at)?.[0] ?? "";
  const defined = scope.definitions.get(label.replace(/\s*:$/, ""))?.value;
  if (defined && build.objects.get(defined) === "an ideal") return at;
  if (/^(?:GF|Fp|Qp|FiniteField)[_(\d]|^[xy]\s*:/.test(label))
    source.fail(at, `${excerpt(label)} may be a label or say more; remove it, and give a field as the field`);
  return lexer.skip(at + label.length);
}

export function readHead({ source, scope, lexer }: Parser, at: number): Head | undefined {
  const match = matchAt(HEAD, source.text, at);
  const after = at + (match?.[0].length ?? 0);
  const arrow = matchAt(ARROW, source.text, lexer.skip(after));
  const end = arrow ? arrow.index + arrow[0].length : after;
  const parameters = namesIn(match?.groups?.parameters ?? arrow?.[1] ?? arrow?.[2]);
  if (!match?.groups)
    return arrow && /^(?:\(|lambda )/.test(arrow[0])
      ? { name: "f", parameters, at, end, isPlain: false, isReserved: false }
      : undefined;
  const { type, stem, subscript = "", rows, columns, sign } = match.groups;
  const name = (stem + subscript).replace(/\\math\w+|[\\{} ]/g, "").replaceAll(",", "_");
  if ((rows && !type) || (stem[0] === "\\" && (scope.symbols.has(name) || /^[a-z]/.test(name)))) return undefined;
  if (/^(?:poly|ideal|number|matrix)/.test(type ?? "")) {
    scope.dialect.isSingular = true;
    scope.dialect.ringElements.add(name);
  }
  const isPlain = !type && !arrow && sign === "=";
  if (isPlain && parameters.length > 0 && meaningOf(name, true)?.kind === "series") return undefined;
  const isUsedLater = (): boolean => new RegExp(`\\b${name}\\b`).test(source.text.slice(end));
  const isReserved = scope.symbols.has(name) || /^[xy]$/i.test(name);
  // `xy = 1` and `y2 = x3` are equations, and so is `y(x) = …`.
  const isMonomial = !isReserved && /^(?:[xy]\d*){1,2}$/i.test(name) && !isUsedLater();
  if (isPlain && (isMonomial || (isReserved && parameters.length === 1))) return undefined;
  const size = rows ? [rows, columns].map(Number) : undefined;
  return {
    name,
    parameters,
    at,
    end,
    isPlain,
    isReserved: isReserved || isMonomial,
    sign: arrow ? "->" : sign,
    type,
    size,
  };
}

/** Whether a capital X or Y only names the curve, as in `X := u^2 - v^3` and `X = y^2 - x^3`. */
export function isLabel({ scope }: Parser, { name, isPlain }: Head, value: Node): boolean {
  if (!/^[XY]/.test(name) || scope.symbols.has(name)) return false;
  const variables = [...freeNamesOf(value).keys()].filter((symbol) => scope.isVariable(symbol));
  if (variables.some((symbol) => /^[A-Z]/.test(symbol) && !scope.symbols.has(symbol))) return false;
  const isForm = [name.toLowerCase(), ...variables].sort().join("") === "xyz";
  return !isPlain || (variables.length >= 2 && !isForm);
}

/** Whether `name = value`, as the last statement, is an equation in the variable `name`. */
export function isEquationIn({ source, scope }: Parser, name: string, value: Node): boolean {
  const symbols = freeNamesOf(value);
  if (scope.definitions.has(name)) return false;
  if (symbols.has(name)) return true;
  const variables = [...symbols.keys()].filter((symbol) => scope.isVariable(symbol));
  const isUsual = [...name.replace(/_?\d+/g, "")].every((letter) => USUAL_VARIABLES.includes(letter));
  if (!isUsual || variables.includes("y") || variables.includes("Y")) return false;
  if (!/^.(?:_\d+)?$/.test(name) && !(/^[A-Z]/.test(name) && variables.length >= 2 && !/[A-Z]/.test(variables.join())))
    source.fail(value.at, `${excerpt(name)} may be a name or a product; write * and ^, or :=`);
  return variables.length < 2;
}
