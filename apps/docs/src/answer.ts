/** The work behind one run. The answer comes in parts, so that the verdict never waits for its pictures. */
import {
  type Context,
  formatResult,
  type Illustration,
  illustrate,
  puiseux,
  type Result,
  run,
  UnibranchError,
} from "@unibranch/api";
import { type Picture, plotPictures, plotResult } from "@unibranch/plot";

/** Reports are lists of LaTeX paragraphs. */
export interface Answer {
  readonly report?: readonly string[];
  readonly exports?: Readonly<Record<string, string>>;
  /** Where there are two polynomials, each picture names its own. */
  readonly pictures?: readonly (Picture & { readonly subject?: string })[];
  /** All the pictures, as a file. */
  readonly sheet?: string;
  readonly notes?: readonly string[];
  readonly levels?: readonly { readonly report: readonly string[]; readonly svg: string }[];
  readonly series?: readonly string[];
}

const MOST_LEVELS = 24;
/** Series that were not asked for are shown up to this degree, to this many powers of x past their separation. */
const SERIES = { degree: 32, further: 1 };

const paragraphs = (result: Result): string[] => formatResult(result, "latex").split("\n\n");

function drawings(illustrations: readonly Illustration[], result: Result): Answer {
  const draw = (part: Illustration): Picture[] => plotPictures(part, { theme: "inherit" });
  const steps = illustrations.length === 1 ? (illustrations[0].steps ?? []) : [];
  const known = paragraphs(result).length;
  const pictures = illustrations.flatMap((part, n) =>
    draw({ ...part, steps: [] }).map((picture) =>
      illustrations.length > 1 ? { ...picture, subject: "FG"[n] } : picture,
    ),
  );
  const levels = steps.slice(0, MOST_LEVELS).map((step) => ({
    report: paragraphs({ ...result, steps: [step] } as Result).slice(known),
    svg: draw({ input: result.input, steps: [step], omitted: [] })[0].svg,
  }));
  const notes = illustrations.flatMap(({ omitted }) => omitted);
  if (steps.length > MOST_LEVELS) notes.push(`Of the ${steps.length} steps of the descent, ${MOST_LEVELS} are shown.`);
  return { pictures, levels, notes, ...(pictures.length + levels.length > 0 && { sheet: plotResult(illustrations) }) };
}

/** @throws UnibranchError if the request itself has no answer. */
export function* answer(request: Record<string, unknown>, context: Context): Generator<Answer> {
  const result = run(request, context);
  const report = paragraphs(result);
  const exports = { Text: formatResult(result), LaTeX: report.join("\n\n"), JSON: JSON.stringify(result, null, 2) };
  yield { report, exports };
  const drawn = drawings(illustrate(request, result, context), result);
  yield drawn;

  if (result.command !== "analyze" || result.input.field.startsWith("Qp") || result.degree > SERIES.degree) return;
  try {
    const fibre = { ...request, poly: String(request.poly) };
    const separation = Math.max(0, ...puiseux(fibre, context).expansions.map(({ order, e }) => Math.ceil(order / e)));
    const longer = puiseux({ ...fibre, order: separation + SERIES.further }, context);
    yield { series: paragraphs(longer).filter((paragraph) => !report.includes(paragraph)) };
  } catch (error) {
    if (!(error instanceof UnibranchError) || error.code === "internal") throw error;
    yield { notes: [...(drawn.notes ?? []), `No series: ${error.message}.`] };
  }
}
