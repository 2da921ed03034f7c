/** The pictures of an answer, and the levels of its descent. */
import type { Illustration, Result } from "@unibranch/api";
import { descentSections, documentOf } from "@unibranch/api/internal";
import { plotPictures, plotResult } from "@unibranch/plot";
import type { Answer } from "./answer.ts";
import { fileNamer } from "./file-names.ts";

export interface Figure {
  readonly title: string;
  readonly latexTitle?: string;
  /** In the page's own ink. */
  readonly inline: string;
  /** On white, as a file. */
  readonly svg: string;
  readonly tikz?: string;
  /** Where there are two polynomials, each figure names its own. */
  readonly subject?: string;
  /** The name under which it is saved, without an ending. */
  readonly file: string;
}

const MOST_LEVELS = 24;

function figures(part: Illustration, fileOf: (title: string) => string, subject?: string): Figure[] {
  const inline = plotPictures(part, { theme: "inherit" });
  return plotPictures(part).map((picture, n) => ({
    ...picture,
    inline: inline[n].svg,
    subject,
    file: fileOf(subject ? `${picture.title} of ${subject}` : picture.title),
  }));
}

export function drawings(illustrations: readonly Illustration[], result: Result): Answer {
  const fileOf = fileNamer();
  const isAlone = illustrations.length === 1;
  const {
    input,
    chart,
    polygon,
    descent,
    steps = [],
  }: Illustration = isAlone ? illustrations[0] : { input: result.input, omitted: [] };
  const pictures = illustrations.flatMap((part, n) =>
    figures(
      { ...part, steps: [], explanation: [], ...(steps.length > 0 && { polygon: undefined }) },
      fileOf,
      isAlone ? undefined : "FG"[n],
    ),
  );
  const levels = descentSections({ input, chart, descent, steps: steps.slice(0, MOST_LEVELS) }).map((text, n) => ({
    text,
    polygons: figures({ input, chart, ...(n === 0 && { polygon }), steps: [steps[n]], omitted: [] }, fileOf),
  }));
  const notes = illustrations.flatMap(({ omitted }) => omitted);
  if (steps.length > MOST_LEVELS) notes.push(`Of the ${steps.length} steps of the descent, ${MOST_LEVELS} are shown.`);
  // Above the steps, the verdict is told with their reason.
  const retold =
    "reason" in result && steps.length > 0 ? documentOf({ ...result, ...{ chart, descent, steps } }) : undefined;
  return {
    ...(retold && { report: { ...retold, sections: retold.sections.slice(0, 1) } }),
    pictures,
    levels,
    notes,
    ...(pictures.length + levels.length > 0 && { sheet: plotResult(illustrations) }),
  };
}
