/** Replaces the operations in a text by their results, from the innermost on. */
import type { Context } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { parametersOf } from "../declare/domains.ts";
import { compile } from "../evaluate/compile.ts";
import { lowestTerms } from "../evaluate/fraction.ts";
import type { Coefficients } from "../field/coefficients.ts";
import { freeSymbols, resolveConstants } from "../field/constants.ts";
import { EXACT_QUOTIENTS } from "../grammar/dialect.ts";
import { type Parsed, withRoot } from "../grammar/statements.ts";
import { freeNamesOf, isOperationNode, type Node, type OperationShape, postorder, symbolsOf } from "../grammar/tree.ts";
import { excerpt } from "../text/safe.ts";
import { derive } from "./derive.ts";
import { determinant } from "./determinant.ts";
import { discriminant, homogenise, resultant } from "./eliminate.ts";
import { mapNodes, substitute } from "./substitute.ts";

const isRemainder = (node: Node): boolean => node.kind === "call" && node.name === "O";

/** Whether the node divides by something other than a rational number. */
const isQuotient = (node: Node): node is Node & { kind: "sum" | "product" } =>
  node.kind === "product" && node.operands.some((operand, t) => node.inverted[t] && !operand.value);

/** Singular's `/` and Sage's `//` drop the remainder of a quotient of polynomials, so there must be none. */
function checkQuotients(
  parsed: Parsed,
  product: Node & { kind: "sum" | "product" },
  isDoubtful: (t: number) => boolean,
  coefficients: Coefficients,
  context: Context,
): void {
  const { build, source, scope } = parsed;
  const ring = scope.ringOf(product);
  const parameters = ring ? parametersOf(ring) : [];
  for (const [t, divisor] of product.operands.entries()) {
    const inDivisor =
      product.inverted[t] && isDoubtful(t) ? [...freeSymbols(withRoot(parsed, divisor), coefficients).keys()] : [];
    if (inDivisor.every((name) => parameters.includes(name))) continue;
    const factors = product.operands.slice(0, t + 1);
    const part = withRoot(parsed, build.chain("product", factors, product.inverted.slice(0, t + 1)));
    resolveConstants([part], coefficients, context);
    const names = [...freeSymbols(part, coefficients).keys()];
    const variables = new Map(names.map((name, k) => [name, { i: k, j: 1 - k, c: coefficients.field.one }]));
    const program =
      names.length <= 2 && compile(part, part.root, { coefficients, variables, isRational: true }, context);
    // A text with other series is none that Singular could read.
    if (program && !lowestTerms(program, context)?.hasDenominator) continue;
    const who = scope.dialect.isSingular ? "Singular" : "Sage's //";
    source.fail(divisor.at, `${who} drops the remainder of this quotient, and others keep it; clear the denominator`);
  }
}

export function carryOut(parsed: Parsed, coefficients: Coefficients, context: Context): Parsed {
  const { source, scope, build, nodes } = parsed;
  const { isSingular, hasShortPower, doubtfulDivisors } = scope.dialect;
  const dividesByVariable = (node: Node): boolean =>
    isQuotient(node) &&
    node.operands.some((u, t) => node.inverted[t] && [...freeNamesOf(u).keys()].some((name) => scope.isVariable(name)));
  if (hasShortPower && !isSingular && nodes.some(dividesByVariable)) coefficients.notes.add(EXACT_QUOTIENTS);
  const mayRound = isSingular || doubtfulDivisors.size > 0;
  if (!nodes.some((node) => isOperationNode(node) || (mayRound && isQuotient(node)))) return parsed;
  const ofModuli = symbolsOf(
    nodes.flatMap((node) => (node.kind === "residue" && node.operands.length > 0 ? postorder(node.modulus) : [])),
  );
  const isConstant = (name: string): boolean =>
    scope.generators.has(name) || ofModuli.has(name) || scope.isImaginaryUnit(name);

  function apply(node: Node & OperationShape, operands: readonly Node[]): Node {
    if (node.kind === "determinant") return determinant(build, operands, node.size, node.at);
    const [f, ...values] = operands;
    const targets = node.kind === "substitution" ? node.names : [node.name];
    const inside = postorder(f);
    const constant = targets.find(isConstant);
    if (constant) source.fail(node.at, `${excerpt(constant)} is a number of the field, and a variable is needed here`);
    if (inside.some(isRemainder))
      source.fail(node.at, "this operation would change what O(…) stands for; apply it first, and add O(…) afterwards");
    const { unknownFunction } = scope;
    if (unknownFunction && targets.includes(unknownFunction.argument) && symbolsOf(inside).has(unknownFunction.name))
      source.fail(
        node.at,
        `this would act on the unknown function ${excerpt(unknownFunction.name)}, and only algebraic equations are read`,
      );
    switch (node.kind) {
      case "substitution":
        return substitute(parsed, f, new Map(node.names.map((name, k) => [name, values[k]])));
      case "derivative": {
        let result: Node | undefined = f;
        for (let k = 0; k < node.order && result; k++) result = derive(parsed, result, node.name);
        return result ?? build.number(rationals.zero, node.at);
      }
      case "resultant":
        return resultant(parsed, operands, node, coefficients, context);
      case "discriminant":
        return discriminant(parsed, f, node, coefficients, context);
      case "homogenisation": {
        const ring = scope.ringOf(node.operands[0]);
        const parameters = [...ofModuli.keys(), ...(ring ? parametersOf(ring) : [])];
        return homogenise(parsed, f, node, parameters, coefficients, context);
      }
    }
  }

  const root = mapNodes<Node>(parsed.root, (node, operands) => {
    if (isOperationNode(node)) return build.reference(apply(node, operands), node.at);
    const copy = build.copy(node, operands);
    const isDoubtful = (t: number): boolean => isSingular || doubtfulDivisors.has(node.operands[t]);
    if (mayRound && isQuotient(copy)) checkQuotients(parsed, copy, isDoubtful, coefficients, context);
    return copy;
  });
  return withRoot(parsed, root);
}
