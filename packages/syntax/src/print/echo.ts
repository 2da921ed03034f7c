/** What was read, in plain spelling with every operator written, so that a user can see a misreading. */

import { type Rational, rationals } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { atMost } from "@unibranch/formula/internal";
import type { Parsed } from "../grammar/statements.ts";
import type { Node } from "../grammar/tree.ts";

/** Characters kept of the polynomial, and of all the definitions before it. Calls can make a short text endless. */
const longest = (): number => Math.min(1e6, atMost(200));

const LONG_NUMBER = 10n ** 60n;
const HUGE_NUMBER = 10n ** 2000n;

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

/** Text, or a node that must bind at least so tightly. */
type Piece = string | readonly [Node, number];

function integer(n: bigint): string {
  if (n < 0n) return `-${integer(-n)}`;
  if (n < LONG_NUMBER || atMost(0) > 0) return String(n);
  return `${n < HUGE_NUMBER ? String(n).slice(0, 12) : ""}…${String(n % 10n ** 12n).padStart(12, "0")}`;
}

function fraction({ numerator, denominator }: Rational): string {
  return denominator === 1n ? integer(numerator) : `${integer(numerator)}/${integer(denominator)}`;
}

function expandedTerm({ expanded }: Parsed, t: number, isFirst: boolean): string {
  const c = expanded.fraction(t);
  const size = fraction(c.numerator < 0n ? rationals.negate(c) : c);
  const powers = expanded.letters.map((letter, k) => formatPower(letter, expanded.exponents[k][t])).filter(Boolean);
  const sign = c.numerator < 0n ? (isFirst ? "-" : " - ") : isFirst ? "" : " + ";
  return sign + (size === "1" && powers.length > 0 ? powers : [size, ...powers]).join("*");
}

function withoutAliases(node: Node): Node {
  let inner = node;
  while (inner.kind === "reference" && !inner.name) inner = inner.operands[0];
  return inner;
}

function matrixPieces(entries: readonly Node[], columns: number): Piece[] {
  return [
    ...entries.flatMap((entry, t): Piece[] => [t === 0 ? "[[" : t % columns ? ", " : "], [", [entry, SUM]]),
    "]]",
  ];
}

/** How tightly the node binds, and what it prints as. No more operands are listed than could be shown. */
function layout(parsed: Parsed, node: Node): [number, Piece[]] {
  const operands = node.operands.slice(0, longest());
  switch (node.kind) {
    case "number":
      return [node.value?.denominator === 1n ? ATOM : PRODUCT, [fraction(node.value ?? rationals.zero)]];
    case "symbol":
      return [ATOM, [node.name]];
    case "reference":
      return node.name ? [ATOM, [node.name]] : layout(parsed, withoutAliases(operands[0]));
    case "constant":
      return [ATOM, ["…"]];
    case "substitution": {
      const [f, ...values] = operands.map((operand): Piece => [operand, SUM]);
      if (values.length === 1) return [ATOM, ["subst(", f, `, ${node.names[0]}, `, values[0], ")"]];
      const list = values.flatMap((value, k) => (k === 0 ? [value] : [", ", value]));
      return [ATOM, ["substvec(", f, `, [${node.names.join(", ")}], [`, ...list, "])"]];
    }
    case "derivative":
      return [ATOM, ["diff(", [operands[0], SUM], `, ${node.name}${node.order === 1 ? "" : `, ${node.order}`})`]];
    case "resultant":
      return [ATOM, ["resultant(", [operands[0], SUM], ", ", [operands[1], SUM], `, ${node.name})`]];
    case "discriminant":
      return [ATOM, ["discriminant(", [operands[0], SUM], `, ${node.name})`]];
    case "matrix":
      return [ATOM, matrixPieces(operands, node.columns)];
    case "determinant": {
      const [matrix, eigenvalue]: [Piece, Node?] = [[node.written, SUM], node.operands[node.size ** 2]];
      return [ATOM, eigenvalue ? ["charpoly(", matrix, ", ", [eigenvalue, SUM], ")"] : ["det(", matrix, ")"]];
    }
    case "homogenisation":
      return [ATOM, ["homog(", [operands[0], SUM], `, ${node.name})`]];
    case "expanded": {
      const length = Math.min(node.to - node.from, longest() / 2);
      return [SUM, Array.from({ length }, (_, t) => expandedTerm(parsed, node.from + t, t === 0))];
    }
    case "sum":
      return [
        SUM,
        operands.flatMap((operand, t): Piece[] => [
          node.inverted[t] ? (t === 0 ? "-" : " - ") : t === 0 ? "" : " + ",
          [operand, operand.kind === "expanded" && t === 0 && !node.inverted[t] ? SUM : PRODUCT],
        ]),
      ];
    case "product":
      return [
        PRODUCT,
        operands.flatMap((operand, t): Piece[] =>
          node.inverted[t] ? ["/", [operand, POWER]] : [t === 0 ? "" : "*", [operand, PRODUCT]],
        ),
      ];
    case "power": {
      const exponent = fraction(node.exponent);
      if (exponent === "1/2") return [ATOM, ["sqrt(", [operands[0], SUM], ")"]];
      return [POWER, [[operands[0], ATOM], /^\d+$/.test(exponent) ? `^${exponent}` : `^(${exponent})`]];
    }
    case "call":
      return [ATOM, [`${node.name}(`, [operands[0], SUM], ")"]];
    case "residue": {
      const head: Piece[] = operands.length > 0 ? ["Mod(", [operands[0], SUM], ", "] : ["RootOf("];
      return [ATOM, [...head, [node.modulus, SUM], ")"]];
    }
  }
}

export const shortened = (text: string): string => (text.length > longest() ? `${text.slice(0, longest())}…` : text);

function print(parsed: Parsed, root: Node): string {
  let text = "";
  const pending: Piece[] = [[root, SUM]];
  for (let piece = pending.pop(); piece !== undefined && text.length <= longest(); piece = pending.pop()) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    const [binding, pieces] = layout(parsed, piece[0]);
    for (const next of (binding < piece[1] ? ["(", ...pieces, ")"] : pieces).reverse()) pending.push(next);
  }
  return shortened(text);
}

export function echo(parsed: Parsed): string {
  let definitions = "";
  for (const { name, value } of parsed.definitions) {
    if (definitions.length <= longest()) definitions += `${name} = ${print(parsed, value)}; `;
  }
  return (definitions.length > longest() ? `${shortened(definitions)}; ` : definitions) + print(parsed, parsed.root);
}
