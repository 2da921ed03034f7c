/** The statements that set up fields, rings and variables in Singular, Sage, Magma, OSCAR, Macaulay2 and SymPy. */

import { rationals } from "@unibranch/fields";
import { worded } from "@unibranch/formula/internal";
import type { Parser } from "../grammar/rule.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { type Domain, mayBeNumberField, towerOf } from "./domains.ts";
import { DomainReader } from "./read-domain.ts";
import { readSingular } from "./singular.ts";
import { namesIn, numbered, skipBlanks, spansAt } from "./spans.ts";

/** Statements that change nothing here: libraries, settings, and what a console prints for a ring. */
const IDLE = new RegExp(
  `(?:${[
    String.raw`(?:LIB|loadPackage|needsPackage|Needs)[ \t]*[([]?[ \t]*"[^"\n]*"[^;\n]*`,
    String.raw`(?:using|import)[ \t]+[A-Za-z][\w., ]*|from[ \t]+[\w.]+[ \t]+import[ \t][\w*, ]+`,
    String.raw`(?:with|option|SetVerbose|SetColumns|init_printing)\([^()\n]*\)|\w+\.inject_variables\(\)`,
    String.raw`(?:poly|ideal|number|int)[ \t]+[A-Za-z][\w, ]*(?=;)|short[ \t]*=[ \t]*[01](?=;)|printlevel[ \t]*=[ \t]*\d+`,
    String.raw`restart|(?:quit|exit)(?:\(\))?`,
    String.raw`\(?(?:(?:Multi|Uni)variate [Pp]olynomial [Rr]ing|Defining) [^\n]*`,
  ].join("|")})(?=[ \\t]*(?:[;:\\n#]|//|--|$))`,
  "y",
);

/** Singular's other types, and the blocks of any language. */
const UNREAD =
  /(qring|map|module|vector|list|intvec|string|proc|procedure|function|load|attach)[ \t]+[A-Za-z"]|(for|while|if)[ \t(]/y;

const NAMES = String.raw`[A-Za-z_][\w\s,]{0,4096}`;
/** What may be assigned to: `R.<x,y>` and `R<x,y>`; `R, (x, y)`; `x, y`; `R`. */
const TARGETS = [
  String.raw`(?<ring>\w+)[ \t]*\.?<\s*(?<vector>\[)?(?<names>${NAMES})\]?>`,
  String.raw`\(?(?<ring>\w+)[ \t]*,[ \t]*[([]\s*(?<names>${NAMES})[)\]]\)?`,
  String.raw`(?:const[ \t]+)?[([]?(?<list>[A-Za-z_]\w*(?:[ \t]*,[ \t]*\w*){0,1000})[)\]]?`,
].map((form) => new RegExp(String.raw`${form}\s*(?<sign>:=|=(?![=>]))`, "y"));

const SYMBOLS = /(?:\w+\.)?(?:symbols|Symbol|var)(?=\(\s*['"])/y;
/** The generators of a domain, or the one with an index: before it as in `gens(R)`, or after it as in `R.gens()`. */
const GENERATORS = /(?:gens?|coordinates|homogeneous_coordinates)\((\w+)(?:,\s*(\d+))?\)/y;
const MEMBER = /\.(?:gens\(\)|gen\((\d*)\)|(\d+))/y;
const STATEMENT_END = /[ \t]*(?:[;:\n#]|\$\s*$|\/[/*]|--|$)/y;

/** The place after the statement at `at` if it changes nothing, and otherwise `at`. */
export function skipIdle({ source, scope, build }: Parser, at: number): number {
  const idle = matchAt(IDLE, source.text, at)?.[0] ?? "";
  if (idle === "" || scope.isDeclared(idle)) return at;
  const end = at + idle.length;
  const [, type, names] = /^(poly|ideal|number|int)\s(.*)/.exec(idle) ?? [];
  if (idle.startsWith("LIB")) scope.dialect.isSingular = true;
  if (idle === "restart" && scope.definitions.size > 0)
    source.fail(at, "restart forgets the definitions above; remove them");
  if (/^(?:quit|exit)/.test(idle) && /^[A-Za-z\d(]/.test(source.text.slice(end).replace(/^[\s;:]*/, "")[0] ?? ""))
    source.fail(at, "the program ends here, and more follows; remove one or the other");
  if (/variate/.test(idle) && !scope.domains.current && !/over (?:Rational|Integer|QQ|ZZ)/i.test(idle))
    source.fail(at, "this describes a ring, and is no declaration; remove it, and give the field");
  // Singular starts a name at zero.
  for (const name of names?.match(/\w+/g) ?? [])
    scope.define({ name, value: build.number(rationals.zero, at), parameters: [], at, isUsed: true, type });
  if (!type) scope.noteSkipped(at, end);
  return end + (source.text[end] === ":" ? 1 : 0);
}

/** The domain under the names that its declaration gives to its variables, or to its generator. */
function renamed({ source }: Parser, domain: Domain, names: string[], isVector: boolean, at: number): Domain {
  const { field, variables } = domain;
  if (names.length === 0 || names.join() === "_") return domain;
  if (isVector && variables.length > 1)
    return { ...domain, variables: numbered(source, at, [1, variables.length], (k) => `${names[0]}_${k}`) };
  if (variables.length > 0) return { ...domain, variables: names };
  const levels = field ? towerOf(field).slice(0, names.length).reverse() : [];
  if (levels.length < names.length || levels.some(({ kind }) => kind === "named" || kind === "integers"))
    return source.fail(at, "these names are not the generators of this field");
  for (const [k, level] of levels.entries()) level.generator = names[k];
  return domain;
}

/** `x, y = R.gens()` and `a := K.1` name the generators from `first` on, or give second names to them. */
function nameGenerators(parser: Parser, domain: Domain, names: readonly string[], first: number, at: number): void {
  const { scope, build } = parser;
  const known = names.map((name, k) => scope.generatorOf(domain, first + k, name, at));
  for (const [k, name] of names.entries()) {
    if (known[k] === name) continue;
    scope.define({ name, value: build.symbol(known[k], at), parameters: [], isUsed: true, at });
    scope.notes.add(worded`${excerpt(name)} stands for the generator ${excerpt(known[k])}`);
  }
}

function readSymbols({ source, scope }: Parser, at: number): number | undefined {
  const call = matchAt(SYMBOLS, source.text, at);
  if (!call) return undefined;
  const [spans, end] = spansAt(source, at + call[0].length);
  const variables = spans.flatMap((span) => (/^['"]/.test(span.text) ? namesIn(source, span) : []));
  scope.declareDomain({ field: undefined, variables }, end);
  return end;
}

/** The right side of an assignment to generators, which are then named. Gives the place after it. */
function readGenerators(parser: Parser, names: string[], at: number, reader: DomainReader): number | undefined {
  const { source, scope } = parser;
  const call = matchAt(GENERATORS, source.text, at);
  const [domain, after] = call ? [scope.domains.named.get(call[1]), at] : (reader.read(at, false) ?? []);
  if (!domain || after === undefined) return undefined;
  const member = call ?? matchAt(MEMBER, source.text, after);
  const end = after + (member?.[0].length ?? 0);
  if (!(member || source.text.startsWith("polygen", at)) || !matchAt(STATEMENT_END, source.text, end)) return undefined;
  const isFresh = ![...scope.domains.named.values()].includes(domain);
  const index = call ? Number(call[2] ?? 1) - 1 : member?.[2] ? Number(member[2]) - (domain.firstIndex ?? 0) : 0;
  if (isFresh) scope.declareDomain(renamed(parser, domain, names, false, at), end);
  else nameGenerators(parser, domain, names, call ? index : index + Number(member?.[1] ?? 0), at);
  return end;
}

function readAssignment(parser: Parser, at: number, target: RegExpExecArray): number | undefined {
  const { source, scope } = parser;
  const { ring, names: bracketed, list, vector, sign } = target.groups ?? {};
  const words: string[] = (bracketed ?? list).match(/\w+/g) ?? [];
  const from = skipBlanks(source, at + target[0].length);
  const reader = new DomainReader(parser, sign === ":=");
  const named = list && (readSymbols(parser, from) ?? readGenerators(parser, words, from, reader));
  if (named) return named;
  const [name, ...names] = ring ? [ring, ...words] : words;
  const isSure = names.length > 0;
  // K = F7 says what the field is, unless it is the last statement.
  const isSpelled = matchAt(/(?:Q|Q_?p?_?\d+|(?:GF|F|Fp)_?\d+)[ \t]*[;\n]\s*\S/y, source.text, from) !== null;
  const [domain, end = from] = reader.read(from, isSure || isSpelled) ?? [];
  if (domain && (isSure || matchAt(STATEMENT_END, source.text, end))) {
    const isVector = vector !== undefined || (list !== undefined && names.length === 1);
    const declared = renamed(parser, domain, names, isVector, at);
    declared.firstIndex = sign === ":=" ? 1 : 0;
    scope.declareDomain(declared, end, name);
    return end;
  }
  const word = matchAt(/[A-Za-z_][\w.]*/y, source.text, from)?.[0] ?? "";
  if (!ring && !(isSure && word.length > 2)) return undefined;
  return source.fail(
    from,
    `this declaration is not read: ${excerpt(word || "what follows")} is not a known field, ring or space; leave it out, and give the field and vars`,
  );
}

/** Reads the statement at this place if it is a declaration, and gives the place after it. */
export function readDeclaration(parser: Parser, at: number): number | undefined {
  const { source, scope } = parser;
  const { text } = source;
  const end = readSingular(parser, at) ?? readSymbols(parser, at);
  if (end !== undefined) return end;
  const unread = matchAt(UNREAD, text, at);
  const keyword = unread?.[1] ?? unread?.[2];
  if (keyword && !scope.isDeclared(keyword) && !matchAt(/\w+\s*(?:\([\w\s,]*\)\s*)?:?=/y, text, at))
    source.fail(at, `a statement with ${keyword} is not read; keep the rings, the definitions and the polynomial`);
  for (const form of TARGETS) {
    const target = matchAt(form, text, at);
    if (target) return readAssignment(parser, at, target);
  }
  // Macaulay2 enters a ring by `use R`, and by making it.
  const from = at + (matchAt(/use[ \t]+/y, text, at)?.[0].length ?? 0);
  const [domain, after = at] = new DomainReader(parser, false).read(from, false) ?? [];
  const isSubject = domain && mayBeNumberField(domain) && matchAt(/[\s;:.$]*$/y, text, after);
  if (!isSubject && (!domain?.variables.length || !matchAt(STATEMENT_END, text, after))) return undefined;
  scope.declareDomain(domain, after);
  return isSubject ? text.length : after;
}
