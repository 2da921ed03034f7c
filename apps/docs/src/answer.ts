/** The work behind one run. The answer comes in parts, so that the verdict never waits for its pictures. */
import { type Context, type Result, UnibranchError } from "@unibranch/api";
import { type Document, documentOf, explanationSection, type Section, study } from "@unibranch/api/internal";
import { plotPictures } from "@unibranch/plot";
import { drawings, type Figure } from "./figures.ts";

export interface Answer {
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
}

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

/** @throws UnibranchError if the request itself has no answer. */
export function* answer(request: Record<string, unknown>, context: Context): Generator<Answer> {
  const question = study(request, context);
  const result = question.answer();
  yield { result, report: documentOf({ ...result, ...{ explanation: undefined } }), why: explained(result) };
  const extras: Record<string, () => Answer> = {
    factors: () => ({ factors: question.factors(result)?.section }),
    pictures: () => drawings(question.illustrate(result), result),
    series: () => ({ series: question.series()?.section }),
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
