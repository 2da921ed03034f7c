/**
 * The expression that makes a field, a ring or a space:
 *
 *     domain  = primary { "[" names "]" | "[[" names "]]" | "/" modulus | "." constructor arguments }
 *     primary = name | "(" domain ")" | "ZZ/" number | constructor [ arguments ] | constructor domain
 */
import { rational } from "@unibranch/fields";
import { MODULE_PREFIX } from "../grammar/functions.ts";
import type { Parser } from "../grammar/rule.ts";
import { matchAt } from "../text/match.ts";
import { constructorOf, fieldDomain, integerIn, quadratic, quotient, ringOver } from "./constructors.ts";
import type { Domain } from "./domains.ts";
import { namesIn, type Span, skipBlanks, spansAt } from "./spans.ts";

/** A domain, and the place after it. */
export type Found = readonly [domain: Domain, end: number];

const DEEPEST = 32;

const WORD = /[A-Za-z_]\w*/y;
const RESIDUES = /ZZ ?\/ ?(\w+|\([^()\n]{1,200}\))/y;
/** `Q`, `F7`, `Q(i)`: a field as the option would have it. */
const SPELLED = /(?:Q|Q_?p?_?\d+|(?:GF|F|Fp)_?\d+)(?!\w)(?:\((?:[^()\n]|\([^()\n]{0,80}\)){0,80}\))?/iy;
/** `Q(sqrt(2), i)` and `\mathbb{Q}(\sqrt{2})`, which are fields wherever they stand. */
const BY_RADICALS =
  /(?:Q|\\(?:mathbb|Bbb|mathbf) ?(?:\{Q\}|Q))(?:\\left)?\((?=\s*(?:\\?sqrt|cbrt|[√∛]|[iI]\s*[,)]|\d+\s*(?:\^|\*\*)))((?:[^()\n]|\([^()\n]{0,80}\)){1,400})\)/y;
/** The Q of `Q[a]/(a^2 + 1)`, as on paper. */
const BEFORE_QUOTIENT = /(?:Q|\\(?:mathbb|Bbb|mathbf) ?(?:\{Q\}|Q))(?=\[[A-Za-z]\]\s*\/)/y;
/** `Q(zeta_7)` and `\mathbb{Q}(\zeta_{12})`. */
const BY_ROOT_OF_UNITY = /(?:Q|\\(?:mathbb|Bbb|mathbf) ?(?:\{Q\}|Q))\((?:\\?zeta|ζ)_?\{?(\d+)\}?\)/dy;
/** These stand alone. Before a bracket they convert a number. */
const CONSTANT = /^(?:QQ|ZZ|RR|CC|RDF|CDF|QQbar)$/;
const SUFFIX = /[ \t]*(?:(?<open>\[\[?|\{)|\/[ \t]*(?:ideal[ \t]*)?\(|\.(?<method>\w+)\()/y;

export class DomainReader {
  readonly #parser: Parser;
  readonly #isMagma: boolean;
  #depth = 0;

  constructor(parser: Parser, isMagma: boolean) {
    this.#parser = parser;
    this.#isMagma = isMagma;
  }

  /** The domain at this place, if there is one. Where one `isExpected`, it may also be spelled as the option `field` is. */
  read(at: number, isExpected: boolean): Found | undefined {
    if (this.#depth === DEEPEST) return undefined;
    this.#depth++;
    let found = this.#primary(at, isExpected);
    for (let next = found; next; next = this.#suffix(next)) found = next;
    this.#depth--;
    return found;
  }

  #primary(at: number, isExpected: boolean): Found | undefined {
    const { source, scope } = this.#parser;
    const { text } = source;
    if (text[at] === "(") {
      const inner = this.read(skipBlanks(source, at + 1), isExpected);
      const close = inner ? skipBlanks(source, inner[1]) : at;
      return inner && text[close] === ")" ? [inner[0], close + 1] : undefined;
    }
    const residues = matchAt(RESIDUES, text, at);
    if (residues) {
      const end = at + residues[0].length;
      const p = integerIn(this.#parser, this.#parser.readBetween(end - residues[1].length, end));
      return [fieldDomain({ kind: "named", text: `Z/${p}`, at }), end];
    }
    const prefix = matchAt(MODULE_PREFIX, text, at);
    if (prefix) return this.#primary(at + prefix[0].length, isExpected);
    const radicals = !scope.isDeclared("Q") && matchAt(BY_RADICALS, text, at);
    if (radicals)
      return [
        fieldDomain({
          kind: "named",
          text: `Q(${radicals[1].replace(/\\right$/, "").replace(/(?<=\\sqrt) ?(\d)(?!\d)/g, "{$1}")})`,
          at,
        }),
        at + radicals[0].length,
      ];
    const name = matchAt(WORD, text, at)?.[0] ?? "";
    const end = at + name.length;
    const known = scope.domains.named.get(name);
    if (known) return /[(!]/.test(text[end] ?? "") ? undefined : [known, end];
    if (scope.isDeclared(name)) return undefined;
    const base = matchAt(BEFORE_QUOTIENT, text, at);
    if (base) return [fieldDomain({ kind: "named", text: "Q", at }), at + base[0].length];
    const unity = matchAt(BY_ROOT_OF_UNITY, text, at);
    if (unity?.indices) {
      const [from, to] = unity.indices[1];
      const call = { parser: this.#parser, at, name: "CyclotomicField", base: undefined, isMagma: false };
      const domain = constructorOf(call.name)?.({ ...call, spans: [{ from, to, text: unity[1] }] });
      return domain && [domain, at + unity[0].length];
    }
    const constructed = constructorOf(name) && this.#construct(name, at, end);
    const spelled = !constructed && isExpected && matchAt(SPELLED, text, at)?.[0];
    return spelled ? [fieldDomain({ kind: "named", text: spelled, at }), at + spelled.length] : constructed;
  }

  #construct(name: string, at: number, end: number, receiver?: Domain): Found | undefined {
    const parser = this.#parser;
    const { text } = parser.source;
    const make = (base: Domain | undefined, spans: readonly Span[], after: number): Found | undefined => {
      const domain = constructorOf(name)?.({ parser, at, name, base, spans, isMagma: this.#isMagma });
      return domain && [domain, after];
    };
    const next = end + (matchAt(/[ \t]*/y, text, end)?.[0].length ?? 0);
    const isCalled = text[next] === "(" || text[next] === "<";
    if (CONSTANT.test(name)) return isCalled ? undefined : make(undefined, [], end);
    if (isCalled) {
      const [spans, after] = spansAt(parser.source, next);
      if (receiver) return make(receiver, spans, after);
      // Sage also has AffineSpace(2, QQ).
      const k = spans.length > 1 && /^\d+$/.test(spans[0].text) && /space|plane/i.test(name) ? 1 : 0;
      const base = spans[k] && this.read(spans[k].from, true)?.[0];
      return make(base, base ? spans.toSpliced(k, 1) : spans, after);
    }
    // Macaulay2 needs no brackets.
    const size = name === "GF" ? matchAt(/\d+/y, text, next)?.[0] : undefined;
    if (size) return make(undefined, [{ from: next, to: next + size.length, text: size }], next + size.length);
    const operand = /^(?:frac|toField)$/.test(name) && next > end ? this.read(next, true) : undefined;
    if (operand) return make(operand[0], [], operand[1]);
    return /^(?:Rationals|Integers)$/.test(name) ? make(undefined, [], end) : undefined;
  }

  #suffix([domain, at]: Found): Found | undefined {
    const parser = this.#parser;
    const match = matchAt(SUFFIX, parser.source.text, at);
    if (!match?.groups) return undefined;
    const { open, method } = match.groups;
    const bracket = at + match[0].length - 1;
    if (method) return constructorOf(method) && this.#construct(method, at + 1, bracket, domain);
    const [spans, end] = spansAt(parser.source, bracket);
    if (open) return [this.#adjoin(domain, spans), open === "[[" ? skipBlanks(parser.source, end) + 1 : end];
    return [quotient(parser, domain, parser.readBetween(bracket + 1, end - 1)), end];
  }

  /** `K[x, y]`, `K['x']`, `K[]`, and Sage's `QQ[I]` and `QQ[sqrt(2)]`. */
  #adjoin(base: Domain, spans: readonly Span[]): Domain {
    const parser = this.#parser;
    const [first] = spans;
    const isRational = base.field?.kind === "named" && base.field.text === "Q" && base.variables.length === 0;
    if (isRational && spans.length === 1 && /^(?:I|sqrt\(-?\d+\))$/.test(first.text)) {
      const radicand = parser.build.number(rational(BigInt(/-?\d+/.exec(first.text)?.[0] ?? -1)), first.from);
      return quadratic(parser, radicand, undefined);
    }
    if (isRational && first && spans.every(({ text }) => /^(?:I$|sqrt\(|\d)/.test(text)))
      return fieldDomain({ kind: "named", text: `Q(${spans.map(({ text }) => text).join()})`, at: first.from });
    if (first && /^[A-Za-z]/.test(first.text)) {
      parser.scope.dialect.isMacaulay = true;
      // There, the generator of a finite field is a unless it is named.
      if (base.field?.kind === "finite" && !spans.some(({ text }) => text === "a")) base.field.generator ??= "a";
    }
    const names = spans.flatMap((span) => (/^\w+\s*=>/.test(span.text) ? [] : namesIn(parser.source, span)));
    const isWeighted = spans.some(({ text }) => /^Degrees\b/.test(text));
    return { ...ringOver(base, names.length > 0 ? names : [""]), isWeighted };
  }
}
