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
  | { readonly kind: "residue"; readonly modulus: Node };

export type Node = Shape & {
  /** Greater than that of each operand. */
  readonly id: number;
  /** Its place in the text. */
  readonly at: number;
  readonly operands: readonly Node[];
  /** Present if the node is a rational number, and not too large a power. */
  readonly value: Rational | undefined;
};

/** The nodes that `root` depends on, each once and after its operands. Rational constants count as leaves. */
export function postorder(root: Node): Node[] {
  const found = [root];
  const shared = new Set<Node>();
  for (const node of found) {
    if (node.value) continue;
    if (node.kind === "reference") {
      if (shared.has(node.operands[0])) continue;
      shared.add(node.operands[0]);
    }
    for (const operand of node.operands) found.push(operand);
  }
  return found.sort((a, b) => a.id - b.id);
}

/** The names that occur in the nodes, each with a place where it does. */
export function symbolsOf(nodes: readonly Node[]): Map<string, number> {
  const symbols = new Map<string, number>();
  for (const node of nodes) {
    const names = node.kind === "symbol" ? [node.name] : node.kind === "expanded" ? node.letters : [];
    for (const name of names) if (!symbols.has(name)) symbols.set(name, node.at);
  }
  return symbols;
}
