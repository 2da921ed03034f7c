/** What the constructors of Sage, Magma, OSCAR and Macaulay2 make of their arguments. */

import { rational } from "@unibranch/fields";
import { bitLength, primeFactors } from "@unibranch/integers/internal";
import type { Parser } from "../grammar/rule.ts";
import { freeNamesOf, type Node } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";
import { type DeclaredField, type Domain, variablesOf } from "./domains.ts";
import { namesIn, numbered, type Span, spansAt } from "./spans.ts";

export interface Call {
  readonly parser: Parser;
  readonly at: number;
  /** As it was written. */
  readonly name: string;
  /** The argument that is a domain, or what the method was called on. */
  readonly base: Domain | undefined;
  /** The other arguments. */
  readonly spans: readonly Span[];
  readonly isMagma: boolean;
}

type Constructor = (call: Call) => Domain;

/** `order='lex'`, `MonomialOrder => Lex`, `Global := true`. */
const OPTION = /^(\w+)\s*(?::=|=>|=)\s*/;
const ORDERING = /^["':](?:neg)?(?:deg|g|inv)?(?:rev)?lex["']?$/;

export const fieldDomain = (field: DeclaredField): Domain => ({ field, variables: [] });

export function ringOver(base: Domain, variables: string[]): Domain {
  return { field: base.field, variables, ...(base.variables.length > 0 && { base }) };
}

const positional = ({ spans }: Call): Span[] => spans.filter(({ text }) => !OPTION.test(text));
const isName = ({ text }: Span): boolean => /^[[(]?\s*["':]/.test(text);
const expressions = (call: Call): Span[] => positional(call).filter((span) => !isName(span));

function option({ spans }: Call, names: RegExp): Span | undefined {
  for (const { from, to, text } of spans) {
    const match = OPTION.exec(text);
    if (match && names.test(match[1])) return { from: from + match[0].length, to, text: text.slice(match[0].length) };
  }
  return undefined;
}

function givenNames(call: Call): string[] {
  const named = option(call, /^(?:names?|Variable)$/);
  const spans = named ? [named] : positional(call).filter((span) => isName(span) && !ORDERING.test(span.text));
  return call.isMagma ? [] : spans.flatMap((span) => namesIn(call.parser.source, span));
}

function expression({ parser, at, name }: Call, span: Span | undefined): Node {
  return span ? parser.readBetween(span.from, span.to) : parser.source.fail(at, `${name} lacks an argument`);
}

export function integerIn(parser: Parser, node: Node): bigint {
  // Only a constant past that limit is left as a power.
  if (!node.value && node.kind === "power" && node.operands[0].value && node.exponent.denominator === 1n)
    checkLimit("fieldBits", Infinity);
  return node.value?.denominator === 1n ? node.value.numerator : parser.source.fail(node.at, "expected an integer");
}

const integer = (call: Call, k: number): bigint => integerIn(call.parser, expression(call, expressions(call)[k]));

function baseOf({ parser, at, name, base }: Call): Domain {
  return base ?? parser.source.fail(at, `${name} needs a field or a ring that is known here, such as QQ or GF(7)`);
}

const named = ({ at }: Call, text: string): Domain => fieldDomain({ kind: "named", text, at });
const residues = (call: Call): Domain => named(call, `Z/${integer(call, 0)}`);

/** A ring in which a number among the arguments, plus `extra`, counts the variables. Without `extra` it is a precision. */
const ring =
  (extra?: number): Constructor =>
  (call) => {
    const { source } = call.parser;
    const counts = extra === undefined ? [] : positional(call).flatMap(({ text }) => /^\d+/.exec(text) ?? []);
    const count = counts.length > 0 ? Number(counts[0]) + (extra ?? 0) : 1;
    let names = givenNames(call);
    const [stem = ""] = names;
    // Sage takes "xy" apart, and numbers "x" from 0.
    if (names.length <= 1 && count > 1)
      names = numbered(source, call.at, [0, count - 1], (k) => (stem.length === count ? stem[k] : stem && stem + k));
    const isWeighted = call.spans.some(({ text }) => /weight|wdeg|^\[\s*\d/.test(text));
    return { ...ringOver(baseOf(call), names.length > 0 ? names : [""]), isWeighted };
  };

/** The field, or the function field of a curve, that a root of the modulus generates. */
export function extension(parser: Parser, base: Domain, modulus: Node, generator: string | undefined): Domain {
  const { source, scope } = parser;
  const [field, below] = [base.field, variablesOf(base)];
  if (field && below.length === 0)
    return fieldDomain({ kind: "extension", base: field, modulus, generator, at: modulus.at });
  const [name, other] = [...freeNamesOf(modulus).keys()].filter((n) => !below.includes(n) && !scope.generators.has(n));
  if (!name || other || base.equation) source.fail(modulus.at, "a modulus has one new variable, over a field or K(x)");
  return { ...ringOver(base, [generator ?? name]), equation: { modulus, name } };
}

/** K[a]/(m), as a field, or K[x, y]/(m), as a curve. */
export function quotient(parser: Parser, ring: Domain, modulus: Node): Domain {
  const { field, variables, base } = ring;
  if (variables.length > 1) return { ...ring, equation: { modulus } };
  return extension(parser, base ?? { field, variables: [] }, modulus, variables[0] || undefined);
}

/** The equation of a domain that is a curve, in the domain's own variables. */
export function equationOfDomain({ source, build }: Parser, { equation, variables: [y] }: Domain): Node | undefined {
  if (!equation?.name || equation.name === y) return equation?.modulus;
  const { modulus, name } = equation;
  if (freeNamesOf(modulus).has(y)) return modulus;
  return build.operation({ kind: "substitution", names: [name] }, modulus.at, [
    modulus,
    build.symbol(y, source.text.length),
  ]);
}

export function quadratic(parser: Parser, radicand: Node, generator: string | undefined): Domain {
  const { build } = parser;
  const square = build.power(build.symbol("x", radicand.at), rational(2), radicand.at);
  const base = fieldDomain({ kind: "named", text: "Q", at: radicand.at });
  return extension(parser, base, build.equation(square, radicand), generator);
}

function quadraticField(call: Call): Domain {
  const radicand = expression(call, expressions(call)[0]);
  const d = call.isMagma ? Math.abs(Number(integerIn(call.parser, radicand))) : 1;
  if (d > 2 ** 48 || primeFactors(d).some(([, exponent]) => exponent > 1))
    call.parser.source.fail(radicand.at, "Magma takes the root of the square-free part; use NumberField");
  return quadratic(call.parser, radicand, givenNames(call)[0]);
}

function finiteField(call: Call): Domain {
  const [p, n] = [integer(call, 0), expressions(call).length > 1 ? integer(call, 1) : 1n];
  checkLimit("fieldBits", (bitLength(p) - 1) * Number(n));
  const span = option(call, /^modulus$/);
  if (n < 1n || (span && /^["'[]/.test(span.text)))
    call.parser.source.fail(span?.from ?? call.at, "a finite field takes its size, and a polynomial as its modulus");
  const modulus = span && expression(call, span);
  return fieldDomain({ kind: "finite", size: p ** n, modulus, generator: givenNames(call)[0], at: call.at });
}

/** With a list of moduli, as in Sage, each is over the field of those before it. */
function numberField(call: Call): Domain {
  const { parser } = call;
  const [first] = expressions(call);
  const spans = first?.text.startsWith("[") ? spansAt(parser.source, first.from)[0] : [first];
  const moduli = spans.map((span) => expression(call, span));
  const [home, names] = [moduli[0] && parser.scope.ringOf(moduli[0]), givenNames(call)];
  if (home && home.variables.length > 1 && !call.base && /function/i.test(call.name))
    return quotient(parser, home, moduli[0]);
  const below = home && (home.base ?? { field: home.field, variables: [] });
  return moduli.reduce(
    (base, modulus, k) => extension(parser, base, modulus, names.length === moduli.length ? names[k] : undefined),
    call.base ?? below ?? named(call, "Q"),
  );
}

function cyclotomicField(call: Call): Domain {
  const order = Number(integer(call, 0));
  if (order < 1) call.parser.source.fail(call.at, "the order of a root of unity is positive");
  return fieldDomain({ kind: "cyclotomic", order, generator: givenNames(call)[0], at: call.at });
}

function fractions(call: Call): Domain {
  const base = baseOf(call);
  return base.field?.kind === "integers" && base.variables.length === 0 ? named(call, "Q") : base;
}

const each = (names: string, make: Constructor) => names.split(" ").map((name) => [name, make] as const);

/** In small letters and without underscores, so that `PolynomialRing` is `polynomial_ring`. */
const CONSTRUCTORS: ReadonlyMap<string, Constructor> = new Map([
  ...each("qq rationals rationalfield", (call) => named(call, "Q")),
  ...each("zz integers integerring zmod integermodring", (call) =>
    call.spans.length > 0 ? residues(call) : fieldDomain({ kind: "integers", at: call.at }),
  ),
  ...each("gf finitefield galoisfield", finiteField),
  ...each("qp zp padicfield padicring", (call) => named(call, `Qp${integer(call, 0)}`)),
  ...each("rr cc rdf cdf qqbar realfield complexfield algebraicclosure algebraicfield", (call) =>
    named(call, call.name),
  ),
  ...each("numberfield ext extension unramifiedextension totallyramifiedextension", numberField),
  ...each("quadraticfield", quadraticField),
  ...each("cyclotomicfield", cyclotomicField),
  ...each("quo quotient quotientring residuering residuefield", (call) =>
    baseOf(call).variables.length === 0
      ? residues(call)
      : quotient(call.parser, baseOf(call), expression(call, expressions(call)[0])),
  ),
  ...each("polynomialring polynomialalgebra localpolynomialring gradedpolynomialring laurentpolynomialring", ring(0)),
  ...each("functionfield", (call) => (call.base ? ring(0) : numberField)(call)),
  ...each("rationalfunctionfield affinespace polygen polygens", ring(0)),
  ...each("projectivespace", ring(1)),
  ...each("affineplane", (call) => ringOver(baseOf(call), ["", ""])),
  ...each("projectiveplane", (call) => ringOver(baseOf(call), ["", "", ""])),
  ...each("powerseriesring lazypowerseriesring laurentseriesring lazylaurentseriesring laurentseriesfield", ring()),
  ...each("puiseuxseriesring puiseuxseriesfield", ring()),
  ...each("frac fractionfield fieldoffractions", fractions),
  ...each("tofield coordinatering homogeneouscoordinatering localring localization grade", baseOf),
]);

export function constructorOf(name: string): Constructor | undefined {
  return CONSTRUCTORS.get(name.replaceAll("_", "").toLowerCase());
}
