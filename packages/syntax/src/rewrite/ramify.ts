/** Fractional powers of a variable x, as whole powers of a root of it. */
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { integerLcm } from "@unibranch/integers/internal";
import { type Parsed, withRoot } from "../grammar/statements.ts";
import type { Node } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";
import { mapNodes } from "./substitute.ts";

/** The root of the series variable. No text can have this name. */
export const ROOT = "(root)";

/** The nodes that are powers of the variable, as `sqrt(x^3)` is, with their exponents. */
function powersOf({ nodes }: Parsed, variable: string): Map<Node, Rational> {
  const powers = new Map<Node, Rational>();
  for (const node of nodes) {
    const inner = powers.get(node.operands[0]);
    if (node.kind === "symbol" && node.name === variable) powers.set(node, Q.one);
    else if (inner && node.kind === "reference") powers.set(node, inner);
    else if (inner && node.kind === "power") powers.set(node, Q.mul(inner, node.exponent));
  }
  return powers;
}

/** The least common denominator of the powers of the variable. */
export function commonIndex(texts: readonly Parsed[], variable: string): number {
  let n = 1;
  for (const { denominator } of texts.flatMap((parsed) => [...powersOf(parsed, variable).values()])) {
    n = Number(integerLcm(BigInt(n), denominator));
    checkLimit("denominator", n);
  }
  return n;
}

/** The text in `ROOT`, whose n-th power is the variable. That itself is left inside expanded sums. */
export function inRoot(parsed: Parsed, variable: string, n: number): Parsed {
  const [{ build }, powers] = [parsed, powersOf(parsed, variable)];
  const root = mapNodes<Node>(parsed.root, (node, operands) => {
    const exponent = powers.get(node);
    if (!exponent) return build.copy(node, operands);
    return build.power(build.symbol(ROOT, node.at), Q.mul(exponent, rational(n)), node.at);
  });
  return withRoot(parsed, root);
}
