/** The work behind one run. The answer comes in parts, so that the verdict never waits for its pictures. */
import { Context, type Illustration, type Result, UnibranchError } from "@unibranch/api";
import {
  type Document,
  documentOf,
  explanationSection,
  type NextQuestion,
  nextQuestions,
  renderText,
  type Section,
  study,
  wholly,
} from "@unibranch/api/internal";
import { plotPictures } from "@unibranch/plot";
import { drawings, type Figure } from "./figures.ts";

export interface Answer {
  /** With the keys of what the page shows beside it: `lifted`, `series`, and those of a trace. */
  readonly result?: Result;
  readonly report?: Document;
  /** The explanation, and the same with figures for its diagrams. */
  readonly why?: { readonly text: Section; readonly drawn: Section };
  readonly factors?: Section;
  readonly pictures?: readonly Figure[];
  /** All the pictures, as a file. */
  readonly sheet?: string;
  readonly notes?: readonly string[];
  readonly levels?: readonly { readonly text: Section; readonly polygons: readonly Figure[] }[];
  readonly series?: Section;
  readonly next?: readonly NextQuestion[];
  /** Whether a formula or a list is cut short. */
  readonly isCut?: boolean;
}

/** In seconds: how long the verdict may wait while its next questions are tried. */
const PATIENCE = 2;

function explained(result: Result): Answer["why"] {
  const text = explanationSection(result);
  if (!text || !("explanation" in result)) return undefined;
  const pictures = plotPictures({ explanation: result.explanation }, { theme: "inherit" }).values();
  const drawn = (blocks: Section): Section =>
    blocks.map((block) =>
      block.kind === "diagram"
        ? { kind: "figure", svg: pictures.next().value?.svg ?? "" }
        : block.kind === "sentence"
          ? { ...block, details: drawn(block.details) }
          : block,
    );
  return { text, drawn: drawn(text) };
}

/** The keys that a trace would have added, from the descent that the pictures have made. */
function traceOf([first, ...others]: readonly Illustration[]): object {
  if (!first?.steps?.length || others.length > 0) return {};
  const { chart, descent, steps } = first;
  return { chart, descent, steps };
}

/**
 * With `isWhole`, nothing is cut short. A part that has a `result` holds the whole of it so far.
 * @throws UnibranchError if the request itself has no answer.
 */
export function* answer(request: Record<string, unknown>, context: Context, isWhole = false): Generator<Answer> {
  const question = study(request, context);
  const found = question.answer();
  const shown = <T>(make: () => T): T => (isWhole ? wholly(make) : make());
  let result = isWhole ? question.uncut(found) : found;
  const given = result;
  const report = shown(() => documentOf({ ...given, ...{ explanation: undefined } }));
  const next = nextQuestions(request, found, new Context({ timeout: PATIENCE }));
  yield { result, report, why: shown(() => explained(given)), next };

  const added = (keys: object | undefined): Answer => {
    result = { ...result, ...keys };
    return keys ? { result } : {};
  };
  const extras: Record<string, () => Answer> = {
    "full text": () => ({ isCut: !isWhole && isCut(found, question.uncut(found)) }),
    factors() {
      const extra = question.factors(found);
      return { factors: extra?.section, ...added(extra?.keys) };
    },
    pictures() {
      const illustrations = question.illustrate(found);
      const part = { ...shown(() => drawings(illustrations, given)), ...added(traceOf(illustrations)) };
      return part.levels?.length && !isWhole && isCut(result, result) ? { ...part, isCut: true } : part;
    },
    series() {
      const extra = question.series();
      return { series: extra?.section, ...added(extra?.keys) };
    },
  };
  const notes: string[] = [];
  for (const [name, compute] of Object.entries(extras)) {
    let part: Answer = {};
    try {
      part = compute();
    } catch (error) {
      if (!(error instanceof UnibranchError) || error.code === "internal") throw error;
      notes.push(`No ${name}: ${error.message}.`);
    }
    notes.push(...(part.notes ?? []));
    yield { ...part, notes: [...notes] };
  }
}

/** Whether there is more to its text than is shown at first. */
function isCut(result: Result, uncut: Result): boolean {
  return renderText(documentOf(result)) !== wholly(() => renderText(documentOf(uncut)));
}
