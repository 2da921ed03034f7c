/** The pictures of an answer, and the levels of its descent. */
import type { Illustration, Result } from "@unibranch/api";
import { type Course, coursesOf, descentSections, documentOf } from "@unibranch/api/internal";
import { plotResult } from "@unibranch/plot";
import { panelsOf, type View } from "@unibranch/plot/internal";
import type { Answer } from "./answer.ts";
import { fileNamer } from "./file-names.ts";
import { type Rendering, renderingOf } from "./rendering.ts";

export interface Figure extends Rendering {
  /** Where there are two polynomials, each figure names its own. */
  readonly subject?: string;
  /** The name under which it is saved, without an ending. */
  readonly file: string;
  /** A picture of real points can be drawn in other windows. For a curve, that needs its courses. */
  readonly view?: View;
  readonly courses?: readonly Course[];
}

const MOST_LEVELS = 24;

function figures(part: Illustration, fileOf: (title: string) => string): Figure[] {
  return panelsOf(part).panels.map((panel) => {
    const [{ subject, view }, picture] = [panel, renderingOf(panel)];
    return {
      ...picture,
      subject,
      file: fileOf(subject ? `${picture.title} of ${subject}` : picture.title),
      view,
      courses: view && "curve" in view ? coursesOf(view.curve) : undefined,
    };
  });
}

export function drawings(illustrations: readonly Illustration[], result: Result): Answer {
  const fileOf = fileNamer();
  const isAlone = illustrations.length === 1;
  const {
    input,
    name,
    chart,
    polygon,
    descent,
    steps = [],
  }: Illustration = isAlone ? illustrations[0] : { input: result.input, omitted: [] };
  const pictures = illustrations.flatMap((part) =>
    figures({ ...part, steps: [], explanation: [], ...(steps.length > 0 && { polygon: undefined }) }, fileOf),
  );
  const levels = descentSections({ input, chart, descent, steps: steps.slice(0, MOST_LEVELS) }).map((text, n) => ({
    text,
    polygons: figures({ input, name, chart, ...(n === 0 && { polygon }), steps: [steps[n]], omitted: [] }, fileOf),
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
