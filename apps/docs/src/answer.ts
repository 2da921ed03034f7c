/** The work behind one run. The answer comes in parts, so that the verdict never waits for its pictures. */
import { type Context, type Illustration, type Result, UnibranchError } from "@unibranch/api";
import { type Block, type Document, documentOf, levelSection, type Section, study } from "@unibranch/api/internal";
import { plotPictures, plotResult } from "@unibranch/plot";

export interface Answer {
  readonly result?: Result;
  readonly report?: Document;
  /** Where there are two polynomials, each figure names its own. */
  readonly pictures?: Section;
  /** All the pictures, as a file. */
  readonly sheet?: string;
  readonly notes?: readonly string[];
  readonly levels?: readonly { readonly text: Section; readonly polygon: Section }[];
  readonly series?: Section;
}

const MOST_LEVELS = 24;

function figures(part: Illustration, subject?: string): Block[] {
  return plotPictures(part, { theme: "inherit" }).map(({ svg }) => ({ kind: "figure", svg, subject }));
}

function drawings(illustrations: readonly Illustration[], { input }: Result): Answer {
  const isAlone = illustrations.length === 1;
  const steps = isAlone ? (illustrations[0].steps ?? []) : [];
  const pictures = illustrations.flatMap((part, n) => figures({ ...part, steps: [] }, isAlone ? undefined : "FG"[n]));
  const levels = steps.slice(0, MOST_LEVELS).map((step) => ({
    text: levelSection(input, step),
    polygon: figures({ input, steps: [step], omitted: [] }),
  }));
  const notes = illustrations.flatMap(({ omitted }) => omitted);
  if (steps.length > MOST_LEVELS) notes.push(`Of the ${steps.length} steps of the descent, ${MOST_LEVELS} are shown.`);
  return { pictures, levels, notes, ...(pictures.length + levels.length > 0 && { sheet: plotResult(illustrations) }) };
}

/** @throws UnibranchError if the request itself has no answer. */
export function* answer(request: Record<string, unknown>, context: Context): Generator<Answer> {
  const question = study(request, context);
  const result = question.answer();
  yield { result, report: documentOf(result) };
  const drawn = drawings(question.illustrate(result), result);
  yield drawn;
  try {
    yield { series: question.series() };
  } catch (error) {
    if (!(error instanceof UnibranchError) || error.code === "internal") throw error;
    yield { notes: [...(drawn.notes ?? []), `No series: ${error.message}.`] };
  }
}
