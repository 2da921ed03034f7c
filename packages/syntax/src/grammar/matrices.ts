/**
 * Matrices: how they are written, and the entries of an expression in them. They exist only on the way to a determinant
 * or a characteristic polynomial.
 */
import { rational, rationals } from "@unibranch/fields";
import { checkLimit } from "../limits.ts";
import { mapNodes } from "../rewrite/substitute.ts";
import { matchAt } from "../text/match.ts";
import type { Parser, Rule } from "./rule.ts";
import { freeNamesOf, type Node, type OperationShape, postorder } from "./tree.ts";

export type Rows = readonly (readonly Node[])[];

/** Julia's `[a b; c d]`, which has no commas. A line break also ends a row. */
const SPACED = /\[([^[\],;\n]{0,4000}[;\n][^[\],]{1,100000})\]/y;
/** An entry of such a row ends at blanks that no operator bridges. */
const SPACED_PART = /[()]|;|(?<=[\w)])\s+(?=[\w(]|[-+]\S)/g;
const LATEX_MATRIX = /\\begin\{((?:[pbv]|small)?matrix|array)\}(?:(?<=y\})\{[lcr]+\})?(.{0,100000}?)\\end\{\1\}/sy;
const LATEX_PART = /&|\\\\(?:\[[\d.]+(?:pt|mm|em|ex)\])?/g;

const tabulate = (m: number, n: number, entry: (i: number, j: number) => Node): Rows =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

/** `isList` marks Mathematica's braces, on which arithmetic acts entry by entry. */
export function matrixNode({ source, build }: Parser, rows: Rows, at: number, isList = false): Node {
  const columns = rows[0].length;
  if (rows.some((row) => row.length !== columns)) source.fail(at, "the rows of this matrix differ in length");
  return build.node({ kind: "matrix", columns, isList }, at, rows.flat());
}

export function diagonalMatrix(parser: Parser, size: number, entry: (i: number) => Node, at: number): Rows {
  checkLimit("matrix", size);
  const zero = parser.build.number(rationals.zero, at);
  return tabulate(size, size, (i, j) => (i === j ? entry(i) : zero));
}

/** These entries, row by row. */
export function inRows(entries: readonly Node[], columns: number): Rows {
  return tabulate(entries.length / columns, columns, (i, j) => entries[i * columns + j]);
}

const endsRow = (separator: string): boolean => /[;\n]|\\\\/.test(separator);

/** The entries between the separators, each read on its own. */
function readCells(parser: Parser, from: number, to: number, cuts: readonly RegExpExecArray[]): Rows {
  const rows: Node[][] = [[]];
  let [start, previous] = [from, ""];
  for (const { 0: sign, index } of [...cuts, { 0: "", index: to - from }]) {
    const isBlank = parser.source.text.slice(start, from + index).trim() === "";
    const row = rows[rows.length - 1];
    if (!isBlank) row.push(parser.readBetween(start, from + index));
    // On paper, zeros are left blank.
    else if (sign === "&" || previous === "&") row.push(parser.build.number(rationals.zero, start));
    if (endsRow(sign)) rows.push([]);
    [start, previous] = [from + index + sign.length, sign];
  }
  return rows.filter((row, i) => i === 0 || row.length > 0);
}

/** The matrix in Julia's spelling that starts at the current bracket, if one does. */
export function readSpacedMatrix(parser: Parser): Node | undefined {
  const { at } = parser.lexer.token;
  const [whole, inside] = matchAt(SPACED, parser.source.text, at) ?? [];
  if (!whole) return undefined;
  let depth = 0;
  const cuts = [...inside.matchAll(SPACED_PART)].filter(([sign]) => {
    depth += sign === "(" ? 1 : sign === ")" ? -1 : 0;
    return depth === 0 && sign !== ")";
  });
  // A long product may be wrapped too, and so this must be a square, in the place of an argument or a value.
  const size = cuts.filter(([sign]) => endsRow(sign)).length + 1;
  const isSquare = size > 1 && cuts.length + 1 === size * size;
  if (!inside.includes(";") && !(isSquare && matchAt(/(?<=[(,=]\s{0,40}|[A-Z])/y, parser.source.text, at)))
    return undefined;
  const node = matrixNode(parser, readCells(parser, at + 1, at + whole.length - 1, cuts), at);
  parser.lexer.advance(at + whole.length);
  return node;
}

/** `\begin{pmatrix} … \end{pmatrix}`. Between bars it is a determinant. */
export function readLatexMatrix(parser: Parser): Node {
  const { source, lexer } = parser;
  const { at, end } = lexer.token;
  const [whole, style, inside] = matchAt(LATEX_MATRIX, source.text, at) ?? source.fail(at, "this matrix never ends");
  if (!/\w/.test(inside) || inside.includes("\\begin")) source.fail(at, "expected the entries of a matrix here");
  const node = matrixNode(parser, readCells(parser, end, end + inside.length, [...inside.matchAll(LATEX_PART)]), at);
  lexer.advance(at + whole.length);
  return style === "vmatrix" ? determinantNode(parser, node, at) : node;
}

/** What is inside square brackets or braces: an expression, a list, PARI's `[a, b; c, d]`, or a list of rows. */
export function* readEntries(parser: Parser, isList: boolean): Rule {
  const { source, lexer } = parser;
  const rows = [[yield* parser.inner()]];
  const { at } = lexer.token;
  for (;;) {
    const isNewRow = source.text[lexer.token.at] === ";" && lexer.token.kind === ";";
    if (!isNewRow && lexer.token.kind !== ",") break;
    lexer.advance();
    if (isNewRow) rows.push([]);
    rows[rows.length - 1].push(yield* parser.inner());
  }
  const [items] = rows;
  if (rows.length === 1 && items.length === 1) return items[0];
  return matrixNode(parser, (rows.length === 1 && stacked(parser, items)) || rows, at, isList);
}

/** The matrix whose rows these are, if they are lists. */
export function stacked(parser: Parser, items: readonly Node[]): Rows | undefined {
  const rows = items.map((item) => rowsOf(parser, item));
  return rows.every((row) => row?.length === 1) ? rows.map((row) => row?.[0] ?? []) : undefined;
}

/** Sums, products and powers of matrices, in which a polynomial stands for its multiple of the identity. */
class Arithmetic {
  readonly #parser: Parser;
  /** Whether the text may be Mathematica's, where only sums of matrices and their multiples are what they seem. */
  readonly #isByEntries: boolean;

  constructor(parser: Parser, nodes: readonly Node[]) {
    this.#parser = parser;
    const { dialect } = parser.scope;
    this.#isByEntries = nodes.some((node) => node.kind === "matrix" && node.isList) && !dialect.isMacaulay;
  }

  of(node: Node, operands: readonly (Rows | undefined)[]): Rows | undefined {
    const { source, build } = this.#parser;
    const [A] = operands;
    if (operands.every((rows) => !rows))
      return node.kind === "matrix" ? inRows(node.operands, node.columns) : undefined;
    if (node.kind === "reference") return A;
    if (node.kind === "sum") return this.#sum(node, operands);
    if (node.kind === "product" && operands.every((rows, t) => !rows || !node.inverted[t])) {
      const product = operands.filter((rows) => rows !== undefined).reduce((P, B) => this.#product(P, B, node.at));
      const scalars = node.operands.flatMap((_, t) => (operands[t] ? [] : [t]));
      const factors = (entry: Node): Node[] => [entry, ...scalars.map((t) => node.operands[t])].map(this.#shared);
      const inverted = [false, ...scalars.map((t) => node.inverted[t])];
      return product.map((row) => row.map((entry) => build.chain("product", factors(entry), inverted)));
    }
    if (A && node.kind === "power" && node.exponent.denominator === 1n && node.exponent.numerator > 0n) {
      const bits = [...node.exponent.numerator.toString(2)].slice(1);
      const times = (P: Rows, B: Rows): Rows => this.#product(P, B, node.at);
      return bits.reduce((P, bit) => (bit === "1" ? times(times(P, P), A) : times(P, P)), A);
    }
    const isByEntry = node.kind === "substitution" || node.kind === "derivative";
    if (A && isByEntry && operands.slice(1).every((rows) => !rows)) {
      const shape: OperationShape =
        node.kind === "derivative"
          ? { kind: node.kind, name: node.name, order: node.order }
          : { kind: node.kind, names: node.names };
      return A.map((row) => row.map((entry) => build.operation(shape, node.at, node.operands.with(0, entry))));
    }
    return source.fail(node.at, "of matrices, only sums, products, positive powers, det and charpoly are read");
  }

  readonly #shared = (node: Node): Node => (node.value ? node : this.#parser.build.reference(node, node.at));

  #checkNotByEntries(at: number): void {
    if (this.#isByEntries)
      this.#parser.source.fail(at, "Mathematica does this entry by entry; write the matrix out, or use [[…], […]]");
  }

  /** The scalar in `y I`. On paper and in Julia, I is the identity, and the imaginary unit has another name. */
  #withoutIdentity(term: Node): Node {
    const { source, scope, build } = this.#parser;
    if (!freeNamesOf(term).has("I") || !scope.isImaginaryUnit("I")) return term;
    if (!scope.dialect.systems.isSurely("latex", "oscar"))
      source.fail(term.at, "I may be the identity or the imaginary unit; write det(A - y) or charpoly(A, y)");
    scope.notes.add("I is read as the identity matrix");
    return mapNodes<Node>(term, (node, operands) =>
      node.kind === "symbol" && node.name === "I" ? build.number(rationals.one, node.at) : build.copy(node, operands),
    );
  }

  #sum(node: Node & { kind: "sum" | "product" }, operands: readonly (Rows | undefined)[]): Rows {
    const { source, build } = this.#parser;
    const A = operands.find((rows) => rows !== undefined) ?? [];
    const terms = operands.map((rows, t) => {
      if (rows) return rows;
      this.#checkNotByEntries(node.operands[t].at);
      const scalar = this.#withoutIdentity(node.operands[t]);
      return diagonalMatrix(this.#parser, A.length, () => scalar, scalar.at);
    });
    if (terms.some((rows) => rows.length !== A.length || rows[0].length !== A[0].length))
      source.fail(node.at, "these matrices differ in size");
    const entries = (i: number, j: number): Node[] => terms.map((rows) => this.#shared(rows[i][j]));
    return tabulate(A.length, A[0].length, (i, j) => build.chain("sum", entries(i, j), node.inverted));
  }

  #product(A: Rows, B: Rows, at: number): Rows {
    const { source, build } = this.#parser;
    this.#checkNotByEntries(at);
    if (A[0].length !== B.length) source.fail(at, "the sizes of these matrices do not fit a product");
    const terms = (i: number, j: number): Node[] =>
      A[i].map((a, k) => build.plain("product", [a, B[k][j]].map(this.#shared)));
    return tabulate(A.length, B[0].length, (i, j) => build.plain("sum", terms(i, j)));
  }
}

/** The entries of an expression, if its value is a matrix. */
export function rowsOf(parser: Parser, root: Node): Rows | undefined {
  const nodes = postorder(root);
  if (!nodes.some(({ kind }) => kind === "matrix")) return undefined;
  const arithmetic = new Arithmetic(parser, nodes);
  return mapNodes<Rows | undefined>(root, (node, operands) => arithmetic.of(node, operands));
}

/** det A, or det(`eigenvalue` − A). A polynomial is a matrix of one entry. */
export function determinantNode(parser: Parser, matrix: Node, at: number, eigenvalue?: Node): Node {
  const rows = rowsOf(parser, matrix) ?? [[matrix]];
  if (rows.length !== rows[0].length) parser.source.fail(at, "this matrix is not square");
  checkLimit("matrix", rows.length);
  const operands = [...rows.flat(), ...(eigenvalue ? [eigenvalue] : [])];
  return parser.build.operation({ kind: "determinant", size: rows.length, written: matrix }, at, operands);
}

/** Singular's `matrix A[m][n] = a, b, …`, from its entries on. Those that are missing are zero. */
export function* readDeclaredMatrix(parser: Parser, [m, n]: readonly number[]): Rule {
  const { source, lexer, build } = parser;
  const { at } = lexer.token;
  checkLimit("matrix", Math.max(m, n));
  const entries = [yield* parser.sum()];
  while (parser.accept(",")) entries.push(yield* parser.sum());
  const given = entries.length === 1 ? rowsOf(parser, entries[0]) : undefined;
  const fits = given ? given.length === m && given[0].length === n : entries.length <= m * n;
  if (!fits) source.fail(at, `these entries do not fit a matrix of ${m} rows and ${n} columns`);
  const zero = build.number(rational(0), at);
  return matrixNode(parser, given ?? tabulate(m, n, (i, j) => entries[i * n + j] ?? zero), at);
}
