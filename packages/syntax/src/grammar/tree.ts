/**
 * Expressions as they were written, before any field is known. A definition is shared by its uses, so this is a
 * directed acyclic graph. It may be very deep: nothing may recurse on it.
 */
import type { Rational } from "@unibranch/fields";
import type { SeriesFunction } from "./functions.ts";

export type Shape =
  | { readonly kind: "number" }
  | { readonly kind: "symbol"; readonly name: string }
  /** A use of a definition, whose value is the one operand. */
  | { readonly kind: "reference"; readonly name: string }
  /** The terms `from` to `to` − 1 of the text's table of expanded terms. */
  | { readonly kind: "expanded"; readonly from: number; readonly to: number; readonly letters: readonly string[] }
  /** An operand is subtracted, or divides, where its flag is set. */
  | { readonly kind: "sum" | "product"; readonly inverted: readonly boolean[] }
  | { readonly kind: "power"; readonly exponent: Rational }
  | { readonly kind: "call"; readonly name: SeriesFunction | "O" }
  /** Mod(operand, modulus), and RootOf(modulus), which has no operand. */
  | { readonly kind: "residue"; readonly modulus: Node }
  /** An element of the field, which `Coefficients` keeps under this node. */
  | { readonly kind: "constant" }
  /** Its entries are the operands, row by row. None is left in a polynomial. `isList` marks Mathematica's braces. */
  | { readonly kind: "matrix"; readonly columns: number; readonly isList: boolean }
  | OperationShape;

/** What is rewritten into the other kinds before anything is compiled. */
export type OperationShape =
  /** The first operand, with the others in place of the names, all at once. */
  | { readonly kind: "substitution"; readonly names: readonly string[] }
  | { readonly kind: "derivative"; readonly name: string; readonly order: number }
  | { readonly kind: "resultant" | "discriminant" | "homogenisation"; readonly name: string }
  /** Of the first size² operands, row by row. With one more operand, it is their characteristic polynomial there. */
  | { readonly kind: "determinant"; readonly size: number; readonly written: Node };

export type Node = Shape & {
  /** Greater than that of each operand. */
  readonly id: number;
  /** Its place in the text. */
  readonly at: number;
  readonly operands: readonly Node[];
  /** Present if the node is a rational number, and not too large a power. */
  readonly value: Rational | undefined;
  /** The last walk that met it: a mark is much cheaper than a set. */
  walk: number;
};

const OPERATIONS: ReadonlySet<string> = new Set(
  "substitution derivative resultant discriminant homogenisation determinant".split(" "),
);

export function isOperationNode(node: Node): node is Node & OperationShape {
  return OPERATIONS.has(node.kind);
}

/** The integer p > 1, if the node is O(p) or O(p^n). */
export function baseOfRemainder(node: Node): bigint | undefined {
  if (node.kind !== "call" || node.name !== "O") return undefined;
  const [argument] = node.operands;
  const { value } = argument.kind === "power" ? argument.operands[0] : argument;
  return value?.denominator === 1n && value.numerator > 1n ? value.numerator : undefined;
}

let walks = 0;

/** Adds to `found` the operands that this walk has not met. */
function visitOperands(node: Node, walk: number, found: Node[]): void {
  if (node.value) return;
  for (const operand of node.operands) {
    if (operand.walk !== walk) found.push(operand);
    operand.walk = walk;
  }
}

/** The nodes that `root` depends on, each once and after its operands. Rational constants count as leaves. */
export function postorder(root: Node): Node[] {
  const found = [root];
  const walk = ++walks;
  for (const node of found) visitOperands(node, walk, found);
  return found.sort((a, b) => a.id - b.id);
}

const NO_NAMES: readonly string[] = [];

/** The names that the node itself holds. */
export function namesOf(node: Node): readonly string[] {
  return node.kind === "symbol" ? [node.name] : node.kind === "expanded" ? node.letters : NO_NAMES;
}

/** The names that occur in the nodes, each with a place where it does. */
export function symbolsOf(nodes: readonly Node[]): Map<string, number> {
  const symbols = new Map<string, number>();
  for (const node of nodes) for (const name of namesOf(node)) if (!symbols.has(name)) symbols.set(name, node.at);
  return symbols;
}

/** The free names of each operation. Without them, a chain of operations would be walked once for each link. */
const freeNames = new WeakMap<Node, ReadonlyMap<string, number>>();

/** The names that are left once the operations in an expression are carried out, each with a place. */
export function freeNamesOf(root: Node): ReadonlyMap<string, number> {
  const names = new Map<string, number>();
  const found = [root];
  const walk = ++walks;
  const note = (name: string, at: number) => names.set(name, Math.min(at, names.get(name) ?? at));
  for (const node of found) {
    for (const name of namesOf(node)) note(name, node.at);
    if (isOperationNode(node)) for (const [name, at] of freeNames.get(node) ?? []) note(name, at);
    else visitOperands(node, walk, found);
  }
  return names;
}

/** Records the free names of an operation as it is made, when those of the ones inside it are known. */
export function bindNames(node: Node & OperationShape): void {
  const [names, ...others] = node.operands.map((operand) => new Map(freeNamesOf(operand)));
  if (node.kind === "substitution") for (const name of node.names) names.delete(name);
  for (const [name, at] of others.flatMap((other) => [...other])) if (!names.has(name)) names.set(name, at);
  if (node.kind === "resultant" || node.kind === "discriminant") names.delete(node.name);
  if (node.kind === "homogenisation") names.set(node.name, node.at);
  freeNames.set(node, names);
}
