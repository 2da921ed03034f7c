/** SymPy's `Poly(f, x, y, domain='QQ')`, whose options may name the field. */
import { type Span, spansAt } from "../declare/spans.ts";
import { excerpt } from "../text/safe.ts";
import type { Parser, Rule } from "./rule.ts";

/** For each option, the field that it names. Where that is "", any field will do. */
const OPTIONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:\w+|\([\w,]*\)|\[[\w,]*\]|(?:gens|expand|order|symmetric|field)=.*|gaussian=False)$/, ""],
  [/^domain=(?:QQ|ZZ|EX)(?:[[(][\w,]+[\])])?$/, ""],
  [/^(?:domain=(?:QQ|ZZ)_I(?:[[(][\w,]+[\])])?|gaussian=True|extension=I)$/, "Q(i)"],
  [/^domain=[GF]F\((\d+)\)(?:[[(][\w,]+[\])])?$/, "F$1"],
  [/^modulus=(\d+)$/, "F$1"],
  [/^domain=QQ(?:<(.+)>|\.algebraic_field\((.+)\))$/, "Q($1$2)"],
  [/^extension=(?!True)\[?(.+?)\]?$/, "Q($1)"],
];

function noteOption({ source, scope }: Parser, { from, text }: Span): void {
  const option = text
    .replace(/[\s'"]|\b(?:sympy|sp)\./g, "")
    .replace(/(?<=modulus=|[GF]F\()[A-Za-z]\w*/, (name) => `${scope.definitions.get(name)?.value.value?.numerator}`);
  const [pattern, field] =
    OPTIONS.find(([form]) => form.test(option)) ??
    source.fail(from, `the option ${excerpt(text)} is not read; leave it out, and give the field`);
  if (field) scope.fields.push({ text: option.replace(pattern, field), at: from });
}

export function* readPoly(parser: Parser, at: number): Rule {
  const { source, lexer } = parser;
  if (lexer.token.kind !== "(") source.fail(at, "this function needs parentheses");
  return yield* parser.bracketed(function* () {
    const polynomial = yield* parser.inner();
    if (lexer.token.kind !== ",") return polynomial;
    const [options, end] = spansAt(source, lexer.token.at);
    for (const option of options) noteOption(parser, option);
    lexer.advance(end - 1);
    return polynomial;
  });
}
