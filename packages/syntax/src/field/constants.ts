/** The constants of a text that say something about its field: `Mod(1, 5)`, `Mod(a, a^2 + 1)`, `RootOf`, `I`, radicals. */
import { type Context, FieldError, InputError } from "@unibranch/core";
import { formatUnivariate, isPrime, rationals as Q, type Rational, rational } from "@unibranch/fields";
import { bitLength, rationalRoot } from "@unibranch/integers/internal";
import { Polynomials } from "@unibranch/poly";
import { univariate } from "../evaluate/exact.ts";
import type { Parsed } from "../grammar/statements.ts";
import { baseOfRemainder, type Node, postorder, symbolsOf } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";
import { excerpt } from "../text/safe.ts";
import type { Coefficients, Radical } from "./coefficients.ts";
import { resolveRadicals } from "./radicals.ts";

/** Values at the origin are followed only while they stay below this. */
const FOLLOWED = 1n << 65536n;

type Residue = Node & { kind: "residue" };

/** The nodes of a text and of the moduli in it, inner ones first. */
function withModuli(parsed: Parsed): readonly Node[] {
  if (!parsed.nodes.some((node) => node.kind === "residue")) return parsed.nodes;
  const nodes = new Set(parsed.nodes);
  for (const node of nodes) if (node.kind === "residue") for (const inner of postorder(node.modulus)) nodes.add(inner);
  return [...nodes].sort((a, b) => a.id - b.id);
}

const isResidue = (node: Node): node is Residue => node.kind === "residue";

/** The fields that the text names: outside declarations: by clauses, by each integer modulus, and by O(p^n). */
export function namedFields(parsed: Parsed): { text: string; at: number }[] {
  const fields = new Map(parsed.scope.fields.map((field) => [field.text, field]));
  for (const [p, at] of parsed.expanded.moduli) fields.set(`Z/${p}`, { text: `Z/${p}`, at });
  for (const { modulus, at } of withModuli(parsed).filter(isResidue)) {
    const text = modulus.value && `Z/${Q.format(modulus.value)}`;
    if (text && !fields.has(text)) fields.set(text, { text, at });
  }
  const bases = new Set<bigint>();
  for (const node of parsed.nodes) {
    const p = baseOfRemainder(node);
    if (p === undefined || bases.has(p)) continue;
    bases.add(p);
    checkLimit("fieldBits", bitLength(p));
    if (isPrime(p)) fields.set(`Qp${p}`, { text: `Qp${p}`, at: node.at });
  }
  return [...fields.values()];
}

/** The names that must be variables: neither generators nor the imaginary unit. */
export function freeSymbols(parsed: Parsed, coefficients: Coefficients): Map<string, number> {
  const symbols = [...symbolsOf(parsed.nodes)];
  return new Map(symbols.filter(([name]) => !coefficients.values.has(name) && !parsed.scope.isImaginaryUnit(name)));
}

/** The rational value of a node where every variable is zero, if that is plain from those of its operands. */
function valueAtOrigin(node: Node, operands: Rational[], parsed: Parsed, isVariable: (name: string) => boolean) {
  switch (node.kind) {
    case "symbol":
      return isVariable(node.name) ? Q.zero : undefined;
    case "reference":
      return operands[0];
    case "sum":
      return operands.reduce((sum, c, t) => (node.inverted[t] ? Q.sub(sum, c) : Q.add(sum, c)), Q.zero);
    case "product":
      if (operands.some((c, t) => node.inverted[t] && Q.isZero(c))) return undefined;
      return operands.reduce((product, c, t) => Q.mul(product, node.inverted[t] ? Q.inverse(c) : c), Q.one);
    case "power": {
      const { numerator: n, denominator: index } = node.exponent;
      if (Q.isZero(operands[0])) return n > 0n ? Q.zero : undefined;
      const root = index === 1n ? operands[0] : rationalRoot(operands[0], Number(index));
      if (!root || Q.equals(root, Q.one)) return root;
      const [base, size] = n < 0n ? [Q.inverse(root), -n] : [root, n];
      return size <= 64n ? rational(base.numerator ** size, base.denominator ** size) : undefined;
    }
    case "call":
      if (node.name === "log") return Q.equals(operands[0], Q.one) ? Q.zero : undefined;
      return !Q.isZero(operands[0]) ? undefined : /^(?:exp|cosh?)$/.test(node.name) ? Q.one : Q.zero;
    case "expanded": {
      if (!node.letters.every(isVariable)) return undefined;
      let sum = Q.zero;
      for (let t = node.from; t < node.to; t++) {
        if (parsed.expanded.exponents.every((column) => column[t] === 0)) sum = Q.add(sum, parsed.expanded.fraction(t));
      }
      return sum;
    }
    default:
      return undefined;
  }
}

/** The imaginary unit, and the root of the constant term under each fractional power, where that term is rational. */
function radicalsOf(parsed: Parsed, coefficients: Coefficients): Radical[] {
  const nodes = withModuli(parsed);
  const radicals: Radical[] = [];
  const hasUnit = [...symbolsOf(nodes).keys()].some((name) => parsed.scope.isImaginaryUnit(name));
  if (hasUnit) radicals.push({ key: parsed.scope, radicand: rational(-1), index: 2 });
  const isRadical = (node: Node): boolean => node.kind === "power" && node.exponent.denominator > 1n;
  if (!nodes.some(isRadical)) return radicals;
  const generators = new Set(coefficients.generators);
  for (const { modulus } of nodes.filter(isResidue))
    for (const name of symbolsOf(postorder(modulus)).keys()) generators.add(name);
  const isVariable = (name: string): boolean => !generators.has(name) && !parsed.scope.isImaginaryUnit(name);
  const values = new Map<Node, Rational>();
  for (const node of nodes) {
    const operands = node.operands.flatMap((operand) => values.get(operand) ?? []);
    const isKnown = operands.length === node.operands.length;
    if (node.kind === "power" && isRadical(node)) {
      const index = Number(node.exponent.denominator);
      // A power of the variable needs no constant, and has a limit of its own.
      if (!isKnown || !Q.isZero(operands[0])) checkLimit("rootIndex", index);
      if (isKnown && operands[0].numerator < 0n && index > 2) {
        parsed.source.fail(
          node.at,
          "this root of a negative number is real in some systems and complex in others; take the sign out",
        );
      }
      if (isKnown && !Q.isZero(operands[0])) radicals.push({ key: node, radicand: operands[0], index });
    }
    const value = node.value ?? (isKnown ? valueAtOrigin(node, operands, parsed, isVariable) : undefined);
    const isSmall = value && -FOLLOWED < value.numerator && value.numerator < FOLLOWED && value.denominator < FOLLOWED;
    if (isSmall) values.set(node, value);
  }
  return radicals;
}

/** Binds the variable of `Mod(…, m)`, or the node `RootOf(m)`, to a root of m. Equal texts of m share their root. */
function resolveResidue(node: Residue, parsed: Parsed, coefficients: Coefficients, context: Context) {
  const { values, rootsOf } = coefficients;
  const names = [...symbolsOf(postorder(node.modulus)).keys()].filter((name) => !parsed.scope.isImaginaryUnit(name));
  const name = names.find((candidate) => !values.has(candidate)) ?? names[0];
  const isRootOf = node.operands.length === 0;
  const f = univariate(parsed, node.modulus, name, coefficients, context);
  // In Mod(i, i^2 + 1), the imaginary unit already is a root.
  if (f.length === 0 && name === undefined && !isRootOf) return;
  if (f.length < 2 || (!isRootOf && /^[xy]$/.test(name) && !values.has(name))) {
    throw new InputError(
      parsed.source.point(node.modulus.at, "expected a prime, or a polynomial in a generator such as a"),
    );
  }
  const R = new Polynomials(coefficients.field);
  const text = formatUnivariate(R.ring, f, name);
  if (isRootOf) {
    const earlier = rootsOf.get(text);
    values.set(node, earlier ? coefficients.constant(earlier) : coefficients.root(f, `RootOf(${excerpt(text)})`));
    rootsOf.set(text, node);
  } else if (!values.has(name)) {
    const refuse = (factor: string) =>
      new FieldError(`the modulus ${excerpt(text)} is reducible: it has the factor ${factor}`);
    values.set(
      name,
      coefficients.isFixed ? coefficients.root(f, excerpt(name)) : coefficients.adjoin(f, name, refuse, name),
    );
  } else if (!R.ring.isZero(R.evaluate(R.from(f), coefficients.constant(name)))) {
    throw new FieldError(
      parsed.source.point(node.modulus.at, `this modulus contradicts the one that ${excerpt(name)} has`),
    );
  }
}

/**
 * Finds the algebraic constants of the texts in the field, or extends it by them. Afterwards `coefficients.values`
 * holds each under its node, and the imaginary unit under the scope of the text that uses it.
 */
export function resolveConstants(texts: readonly Parsed[], coefficients: Coefficients, context: Context): void {
  const radicals = texts.flatMap((parsed) => radicalsOf(parsed, coefficients));
  if (radicals.length > 0) resolveRadicals(radicals, coefficients, context);
  for (const parsed of texts) {
    for (const node of withModuli(parsed).filter(isResidue)) {
      if (coefficients.values.has(node)) continue;
      if (!node.modulus.value || node.operands.length === 0) resolveResidue(node, parsed, coefficients, context);
    }
  }
}
