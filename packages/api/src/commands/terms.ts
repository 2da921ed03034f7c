import { type Context, LimitError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { line, listOf, math } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { aboutSeries } from "../describe/sequence.ts";
import { type Document, inRole, listing, table } from "../document/model.ts";
import { aboutSequence, coefficientOf, lettersOf, theSeries } from "../document/sequence.ts";
import { SERIES } from "../ground.ts";
import { integer, ONE_POLYNOMIAL, type PolynomialRequest, READING, SWITCH, type Values } from "../options.ts";
import { type AboutSeries, type GeneratingFunction, readGeneratingFunction, WHICH_SERIES } from "../series.ts";

const COUNT = { usual: 20, most: 10 ** 7 };
/** Terms that take more characters than this get a line each. */
const LINE = 100;

const OPTIONS = {
  ...WHICH_SERIES,
  /** Default: 20. */
  count: {
    type: integer(1),
    value: "N",
    help: "the number of terms (default: 20)",
    form: { label: "Terms", placeholder: "20" },
  },
  /** The text has one line `n aₙ` for each term. */
  bfile: { type: SWITCH, help: "print a b-file, as the OEIS has them", form: { label: "As a b-file" } },
} as const;

export interface TermsRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

export interface TermsResult extends AboutSeries {
  readonly command: "terms";
  /** a₀, a₁, … */
  readonly terms: readonly string[];
  /** Present if the text is a b-file, with one line `n aₙ` for each term. */
  readonly bfile?: true;
}

export const TERMS: Question<TermsRequest, TermsResult, GeneratingFunction> = {
  name: "terms",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...OPTIONS },
  rings: [SERIES],
  read: readGeneratingFunction,
  answer,
};

export const TERMS_FACE: Face<TermsRequest, TermsResult, GeneratingFunction> = {
  summary: "the coefficients of a generating function: a formula, an equation or a system",
  question: "Terms",
  examples: {
    "Catalan's numbers": { poly: "(1 - sqrt(1 - 4*x))/(2*x)" },
    "The terms of a system": { poly: "A = 1 + x*A*B; B = 1 + x*A^2" },
  },
  document,
  lines: ([subject], { count, bfile }, context) =>
    bfile ? numbered(textsOf(subject.series(context), count, context)) : undefined,
};

type Series = ReturnType<GeneratingFunction["series"]>;

function* textsOf(series: Series, count: number = COUNT.usual, context: Context): Generator<string> {
  if (count > COUNT.most) throw new LimitError(`the count passes the limit of ${COUNT.most}`);
  for (const a of series.terms(count, context)) yield series.field.format(a);
}

function* numbered(texts: Iterable<string>): Generator<string> {
  let n = 0;
  for (const text of texts) yield `${n++} ${text}`;
}

function answer(
  [subject]: readonly GeneratingFunction[],
  { count, bfile }: TermsRequest,
  context: Context,
): TermsResult {
  using _ = enter({ context });
  const [series, terms] = [subject.series(context), [] as string[]];
  let size = 0;
  for (const text of textsOf(series, count, context)) {
    size += text.length;
    context.reserve(size);
    terms.push(text);
  }
  const isEchoed = subject.form === "formula" && series.isSmall;
  return {
    command: "terms",
    ...aboutSeries(subject, isEchoed ? series : undefined, context),
    terms,
    ...(bfile && { bfile }),
  };
}

function document(result: TermsResult): Document {
  const { input, terms, bfile } = result;
  if (bfile) {
    const [headline, ...rows] = Array.from(numbered(terms), (text) => [text]);
    return { headline, sections: [[table(rows.map((row) => [row]))]] };
  }
  if (terms.reduce((length, text) => length + text.length + 2, 0) <= LINE)
    return aboutSequence(result, [
      inRole(
        "verdict",
        listing(
          line`${theSeries(result)} has ${math(coefficientOf(input), " = ", listOf([...terms, "…"]))}`,
          [],
          terms,
        ),
      ),
    ]);
  const index = (n: number): string => `${n}`.padStart(`${terms.length - 1}`.length);
  return aboutSequence(result, [
    inRole(
      "verdict",
      listing(line`${theSeries(result)} has these terms, from ${math(`${lettersOf(input)[1]} = 0`)}:`, [], terms),
    ),
    table(terms.map((text, n) => [[index(n)], [math(text)]])),
  ]);
}
