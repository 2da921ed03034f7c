/**
 * A whole text: declarations and definitions, then one polynomial or equation. Statements end at a semicolon, or at a
 * line break that no operator or bracket bridges. If the last one is a definition, its value is the polynomial.
 */
import type { Context } from "@unibranch/core";
import { excerpt } from "../text/safe.ts";
import { SourceText } from "../text/source.ts";
import { readDeclaration } from "./declarations.ts";
import type { ExpandedTerms } from "./expanded.ts";
import { ExpressionParser, run } from "./expression.ts";
import { meaningOf } from "./functions.ts";
import { type Definition, Scope, USUAL_VARIABLES } from "./scope.ts";
import { type Node, postorder, symbolsOf } from "./tree.ts";
import { matchAt } from "./trivia.ts";

export interface Parsed {
  readonly source: SourceText;
  readonly scope: Scope;
  readonly expanded: ExpandedTerms;
  /** The definitions before the polynomial, in order. */
  readonly definitions: readonly Definition[];
  readonly root: Node;
  /** `postorder(root)`. */
  readonly nodes: readonly Node[];
}

/** `f =`, `poly f =`, `f :=`, `F_{1} =`, `f(x, y) =`, `f[x_, y_] :=`. */
const HEAD =
  /(?<type>(?:poly|ideal|number|int|def|let|local|const)\s+)?(?<name>[A-Za-z_]\w*)(?:(?<=_)\{\w+\})?(?:\s*(?:\\left)?[([](?<parameters>\s*[A-Za-z]\w*(?:\s*,\s*[A-Za-z]\w*){0,2})\s*(?:\\right)?[)\]])?[\s&]*(?<sign>:=|\\coloneqq|=(?!=))/y;
/** `(x, y) ->`, and Python's `lambda x, y:`. */
const ARROW = /\(([\w\s,]+)\)\s*(?:\|?-+>|\\mapsto)|lambda ([\w\s,]+):/y;
/** `C:` before an equation. */
const LABEL = /[A-Za-z]\w*\s*(?::(?!=)|\\colon)(?=[ \t]*\S)/y;
const MODULUS = /\(?\s*(?:\\text\{\s*mod\s*\}|\\[bp]?mod|mod)[\s\\]*\{?(\d+)\}?\s*\)?/y;
/** `\in K[x, y]` and `\in K[[x]][y]`. */
const MEMBERSHIP =
  /\\in\s*([^$;\n]{1,200}?)(?:\[\[\w+\]\]\[\w+\]|\[\[[\w\s,]+\]\]|\[[\w\s,]+\])(?=\s*(?:[$;.,\n]|\\[\])]|$))/y;

const namesIn = (list: string | undefined): string[] => list?.replace(/_(?!\w)/g, "").match(/\w+/g) ?? [];

class StatementParser extends ExpressionParser {
  readonly #definitions: Definition[] = [];
  #root: Node | undefined;
  /** Whether only a line break ended the last definition. */
  #isAfterOpenDefinition = false;

  parse(): Parsed {
    const { source, scope, lexer } = this;
    let at = lexer.skip(0);
    while (at < source.text.length) {
      const declaration = readDeclaration(source.text, at);
      if (declaration) {
        scope.declareVariables(declaration.variables);
        if (declaration.field) scope.fields.push({ text: declaration.field, at });
      }
      at = lexer.skip(declaration?.end ?? (source.text[at] === ";" ? at + 1 : this.#statement(at)));
    }
    const root = this.#root ?? this.#lastDefinition();
    return { source, scope, expanded: this.expanded, definitions: this.#definitions, root, nodes: postorder(root) };
  }

  #lastDefinition(): Node {
    const last = this.#definitions.pop() ?? this.source.fail(0, "there is no polynomial in the input");
    const unused = this.#definitions.find((definition) => !definition.isUsed);
    if (!unused) return last.value;
    const [first, second] = [unused, last].map(({ name }) => excerpt(name));
    return this.source.fail(
      last.value.at,
      `both ${first} and ${second} are defined; end with the name of the one to use`,
    );
  }

  /** Reads the statement at `start`, and gives the place after it. */
  #statement(start: number): number {
    const { source, scope, lexer } = this;
    if (this.#root) {
      source.fail(
        start,
        "a second polynomial starts here, and one is expected; join them with an operator, or use batch",
      );
    }
    const at = lexer.skip(start + (matchAt(LABEL, source.text, start)?.[0].length ?? 0));
    const head = this.#head(at);
    if (head) scope.declareVariables(head.parameters);
    lexer.advance(head?.end ?? at);
    let value = run(this.sum());
    const isEquation = this.accept("=");
    if (isEquation) value = this.build.equation(value, run(this.sum()));
    const end = this.#finish();
    // `F(x, y) = 0` has been an equation all along if F is defined.
    const known = head && value.value?.numerator === 0n ? scope.definitions.get(head.name) : undefined;
    const isLast = lexer.skip(end) >= source.text.length;
    if (!head) this.#root = this.#checkNotWrapped(value, start);
    else if (known && isLast) this.#root = known.value;
    else if (isLast && head.mayBeEquation && !isEquation && this.#isVariable(head.name, value)) {
      this.#root = this.build.equation(this.build.node({ kind: "symbol", name: head.name }, at), value);
    } else {
      const definition = { name: head.name, value, parameters: head.parameters, isUsed: false };
      scope.define(definition);
      this.#definitions.push(definition);
      this.#isAfterOpenDefinition = !";:".includes(source.text[end - 1]);
    }
    return end;
  }

  /** Mathematica wraps lines between factors, and the tail of `f = …` must not be taken for the polynomial. */
  #checkNotWrapped(value: Node, at: number): Node {
    if (!this.#isAfterOpenDefinition || this.#definitions.some(({ isUsed }) => isUsed)) return value;
    return this.source.fail(
      at,
      "this line uses no definition, and may continue the one above; join them with an operator, or end that one with ;",
    );
  }

  #head(at: number): { name: string; parameters: string[]; end: number; mayBeEquation: boolean } | undefined {
    const { source, scope } = this;
    const match = matchAt(HEAD, source.text, at);
    const after = at + (match?.[0].length ?? 0);
    const arrow = matchAt(ARROW, source.text, this.lexer.skip(after));
    const end = arrow ? arrow.index + arrow[0].length : after;
    const parameters = namesIn(match?.groups?.parameters ?? arrow?.[1] ?? arrow?.[2]);
    if (!match?.groups) return arrow ? { name: "f", parameters, end, mayBeEquation: false } : undefined;
    const { type, name, sign } = match.groups;
    const isPlain = !type && !arrow && sign === "=";
    if (isPlain && parameters.length > 0 && meaningOf(name, true)?.kind === "series") return undefined;
    // `y = …`, `xy = 1` and `y2 = x3` are equations.
    if (
      scope.symbols.has(name) ||
      (/^(?:[xy]\d*){1,2}$/i.test(name) && (name.length === 1 || !this.#isUsedLater(name, end)))
    ) {
      if (isPlain) return undefined;
      source.fail(at, `${excerpt(name)} is a variable or a generator, and cannot be defined`);
    }
    return { name, parameters, end, mayBeEquation: isPlain && parameters.length === 0 };
  }

  #isUsedLater(name: string, from: number): boolean {
    return new RegExp(`\\b${name}\\b`).test(this.source.text.slice(from));
  }

  /** Whether `name = value`, as the last statement, is an equation in the variable `name`. */
  #isVariable(name: string, value: Node): boolean {
    const symbols = symbolsOf(postorder(value));
    if (symbols.has(name)) return true;
    if (this.scope.definitions.has(name)) return false;
    const variables = [...symbols.keys()].filter((symbol) => USUAL_VARIABLES.includes(symbol[0]));
    const isUsual = [...name.replace(/_?\d+/g, "")].every((letter) => USUAL_VARIABLES.includes(letter));
    if (!isUsual || variables.includes("y") || variables.includes("Y")) return false;
    if (!/^.(?:_\d+)?$/.test(name))
      this.source.fail(value.at, `${excerpt(name)} may be a name or a product; write * and ^, or :=`);
    return variables.length < 2;
  }

  /** Passes what may trail a statement, and gives the place where the next one may start. */
  #finish(): number {
    const { source, lexer } = this;
    const clause = matchAt(MODULUS, source.text, lexer.token.at) ?? matchAt(MEMBERSHIP, source.text, lexer.token.at);
    if (clause) {
      this.scope.fields.push({ text: clause[1], at: clause.index });
      lexer.advance(clause.index + clause[0].length);
    }
    const { kind, at, end, isOnNewLine } = lexer.token;
    if (kind === "end" || kind === ";" || kind === ":") return end;
    if ((kind === "." || kind === ",") && lexer.skip(end) >= source.text.length) return end;
    if (kind === ",") this.refuseComma();
    if (kind === "=") source.fail(at, "a chain of equations; keep one");
    if (")]}".includes(kind)) source.fail(at, `this ${kind} closes nothing`);
    return isOnNewLine ? at : source.fail(at, "expected an operator here");
  }
}

/** Parses a text in which `symbols` are known to be variables or generators. */
export function parse(text: string, symbols: Iterable<string>, context: Context): Parsed {
  const unquoted = text.startsWith("'") && text.trimEnd().endsWith("'") ? text.trimEnd().slice(1, -1) : text;
  return new StatementParser(new SourceText(unquoted, context), new Scope(symbols), context).parse();
}
