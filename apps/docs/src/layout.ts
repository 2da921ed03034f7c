/** Where each part of an answer goes on the page. */

import type { Block, Section } from "@unibranch/api/internal";
import { paired } from "@unibranch/plot/internal";
import type { Answer } from "./answer.ts";
import type { Figure } from "./figures.ts";
import { said } from "./wording.ts";

export interface Layout {
  readonly headline: Section;
  /** Up to the verdict. On a phone, the cover comes next. */
  readonly lead: Section;
  readonly body: Section;
  /** The later sections, which take the whole width. */
  readonly further: Section;
  /** The picture beside the verdict. */
  readonly cover?: Figure;
  readonly pictures: readonly Figure[];
  readonly notes: Section;
}

const isWide = (block: Block): boolean =>
  block.kind === "sentence" ? block.details.some(isWide) : block.kind === "table" && block.head !== undefined;

export function layoutOf({ report, factors = [], pictures = [], notes = [] }: Answer): Layout | undefined {
  if (!report) return undefined;
  const [first = [], ...further] = report.sections;
  const after = (role: string): number =>
    first.findIndex((block) => block.kind === "sentence" && block.role === role) + 1;
  const [start, cut] = [after("subject"), after("verdict")];
  // Pictures that are to be compared stay together, and a table needs the width.
  const candidates = first.some(isWide) ? [] : pictures.filter(({ subject, name }) => !subject && name !== "member");
  const cover = candidates.find(({ title }) => title.startsWith("Real")) ?? candidates[0];
  return {
    headline: [{ kind: "sentence", sentence: report.headline, details: [] }, ...first.slice(0, start)],
    lead: first.slice(start, cut),
    body: [...factors, ...first.slice(cut)],
    further: further.flat(),
    cover,
    pictures: pictures.filter((picture) => picture !== cover),
    notes: notes.flatMap(said),
  };
}

/** In a comparison, like beside like. */
export function pairsOf(figures: readonly Figure[]): (readonly (Figure | undefined)[])[] | undefined {
  const first = figures[0]?.subject;
  if (!first) return undefined;
  const of = (isFirst: boolean) => figures.filter(({ subject }) => (subject === first) === isFirst);
  return paired(of(true), of(false));
}
