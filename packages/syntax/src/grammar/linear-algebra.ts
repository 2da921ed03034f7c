/** The functions that make matrices, and those that make a polynomial of one. */

import { rationals } from "@unibranch/fields";
import { worded } from "@unibranch/formula/internal";
import type { Argument } from "./arguments.ts";
import { determinantNode, diagonalMatrix, inRows, matrixNode, type Rows, rowsOf, stacked } from "./matrices.ts";
import { type Call, naturalIn, type Operation, symbolIn, under } from "./operation-call.ts";
import { freeNamesOf, type Node } from "./tree.ts";

/** A ring among the arguments has been noted, and says nothing more. */
const withoutRings = (list: readonly Argument[]): Argument[] => list.filter(({ isDomain }) => !isDomain);

const made = ({ parser, at, name }: Call, rows: Rows): Node =>
  matrixNode(parser, rows, at, parser.source.text[at + name.length] === "[");

/** `matrix(rows)`, `matrix(m, entries)`, `matrix(m, n, entries)`, and Macaulay2's `matrix{row, row}`. */
const matrix: Operation = (call, given) => {
  const { parser } = call;
  const list = withoutRings(given);
  const values = list.map((argument) => call.value(argument));
  const [m, n] = list.slice(0, -1).map(naturalIn);
  const last = values.at(-1) ?? call.refuse("matrix([[a, b], [c, d]])");
  const rows = (values.length > 1 && stacked(parser, values)) || (rowsOf(parser, last) ?? [[last]]);
  if (values.length === 1 || rows.length === values.length) {
    if (m === undefined || (m === rows.length && list.length === 2)) return made(call, rows);
  }
  const entries = rows.flat();
  const columns = list.length === 3 ? n : m && entries.length / m;
  const isShaped = list.length <= 3 && m && columns && Number.isInteger(columns) && m * columns === entries.length;
  return isShaped ? made(call, inRows(entries, columns)) : call.refuse("matrix([[a, b], [c, d]])");
};

/** `matid(n)`, and `ScalarMatrix(n, c)`. */
const scalarMatrix: Operation = (call, given) => {
  const list = withoutRings(given);
  const size = list.length === (/scalar/i.test(call.name) ? 2 : 1) ? naturalIn(list[0]) : undefined;
  const entry = list[1] ? call.value(list[1]) : call.parser.build.number(rationals.one, call.at);
  return size
    ? made(
        call,
        diagonalMatrix(call.parser, size, () => entry, call.at),
      )
    : call.refuse("matid(3)");
};

const diagonal: Operation = (call, given) => {
  const list = withoutRings(given);
  const [entries, other] = (list.length === 1 && rowsOf(call.parser, call.value(list[0]))) || [];
  if (!entries || other) return call.refuse("matdiagonal([a, b])");
  return made(
    call,
    diagonalMatrix(call.parser, entries.length, (i) => entries[i], call.at),
  );
};

const determinant: Operation = (call, list) =>
  list.length === 1 ? determinantNode(call.parser, call.value(list[0]), call.at) : call.refuse("det(A)");

/** It is the last variable in Singular and x in PARI and Sage, where that is free. */
function impliedEigenvalue({ parser: { source, scope, build }, at }: Call, taken: readonly string[]): Node {
  const { dialect, domains } = scope;
  const usual = dialect.isSingular ? (domains.current?.variables.slice(-1) ?? []) : ["x", "y"];
  const name = usual.find((letter) => !taken.includes(letter) && !scope.generators.has(letter));
  if (!name) return source.fail(at, "it is unclear what the eigenvalue is called; write charpoly(A, y)");
  if (name !== usual[0]) scope.notes.add(worded`the eigenvalue is called ${name}, since the matrix has ${usual[0]}`);
  return build.symbol(name, at);
}

const characteristicPolynomial: Operation = (call, given) => {
  const { parser, at, name } = call;
  const list = withoutRings(given);
  if (list.length < 1 || list.length > 2) call.refuse("charpoly(A, y)");
  const A = call.value(list[0]);
  // Of a number, PARI gives the characteristic polynomial over the field below.
  const size = rowsOf(parser, A)?.length ?? call.refuse("charpoly(A, y), for a matrix A");
  const taken = [...freeNamesOf(A).keys()].filter((n) => !parser.scope.generators.has(n) && n !== "I");
  const eigenvalue = list[1] ? (list[1].node ?? call.refuse("charpoly(A, y)")) : impliedEigenvalue(call, taken);
  const symbol = symbolIn(eigenvalue);
  if (symbol && taken.includes(symbol))
    parser.source.fail(eigenvalue.at, `the matrix has ${symbol}, so the eigenvalue needs another name`);
  if (symbol && taken.length === 1) parser.scope.preferVariables([taken[0], symbol]);
  const node = determinantNode(parser, A, at, eigenvalue);
  // Mathematica takes det(A − y).
  const isNegated = size % 2 === 1 && parser.source.text[at + name.length] === "[";
  return parser.build.chain("sum", [node], [isNegated]);
};

/** Their brackets are matrices, and no lists of arguments. */
export const LINEAR_ALGEBRA: ReadonlyMap<string, Operation> = new Map([
  ...under("matrix mat immutablematrix", matrix),
  ...under("matid identitymatrix eye unitmat scalarmatrix", scalarMatrix),
  ...under("matdiagonal diagonalmatrix", diagonal),
  ...under("det matdet determinant", determinant),
  ...under("charpoly characteristicpolynomial", characteristicPolynomial),
]);
