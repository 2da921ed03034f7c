/** An answer as files. Each holds all that the page shows. */

import { type Document, renderLatex, renderText, type Section, stringify } from "@unibranch/api/internal";
import type { Answer } from "./answer.ts";
import type { Figure } from "./figures.ts";
import { pairsOf } from "./layout.ts";
import { said } from "./wording.ts";

/** A run of the page: its heading, its text, and the pictures that follow it. */
interface Part {
  readonly heading?: string;
  readonly sections: readonly Section[];
  readonly figures?: readonly Figure[];
}

/** In the order of the page. */
function partsOf({ report, why, factors, series, pictures = [], levels = [], notes = [] }: Answer): Part[] {
  const parts: Part[] = [
    { sections: [...(report?.sections ?? []), factors ?? []] },
    { heading: "Why", sections: [why?.text ?? []] },
    { heading: "Puiseux series", sections: [series ?? []] },
    {
      heading: "Pictures",
      sections: [],
      figures:
        pairsOf(pictures)
          ?.flat()
          .filter((one) => one !== undefined) ?? pictures,
    },
    ...levels.map(({ text, polygons }, n) => ({
      heading: n === 0 ? "The descent" : undefined,
      sections: [text],
      figures: polygons,
    })),
    { sections: [notes.flatMap(said)] },
  ];
  return parts.map((part) => ({ ...part, sections: part.sections.filter(({ length }) => length > 0) }));
}

function textOf(answer: Answer): string {
  const sections = partsOf(answer).flatMap(({ heading, sections: [first, ...rest] }) =>
    first ? [[...(heading ? said(`${heading}.`) : []), ...first], ...rest] : [],
  );
  return renderText({ headline: answer.report?.headline ?? [], sections });
}

function latexOf(answer: Answer): string {
  const pieces = partsOf(answer).flatMap(({ heading, sections, figures = [] }, n) => {
    const document: Document = { headline: n === 0 ? (answer.report?.headline ?? []) : [], sections };
    const body = [...(sections.length > 0 ? [renderLatex(document)] : []), ...figures.map(({ latex }) => latex)];
    return heading && body.length > 0 ? [`\\subsection*{${heading}}`, ...body] : body;
  });
  const isDrawn = partsOf(answer).some(({ figures }) => figures?.length);
  return `${[`% The preamble needs \\usepackage{amsmath,amssymb${isDrawn ? ",tikz" : ""}}.`, ...pieces].join("\n\n")}\n`;
}

/** Each is made only when it is opened or saved. */
export const EXPORTS: Readonly<Record<string, { extension: string; write(answer: Answer): string }>> = {
  LaTeX: { extension: "tex", write: latexOf },
  Text: { extension: "txt", write: textOf },
  JSON: { extension: "json", write: ({ result }) => stringify(result, 2) },
};

export function save(content: string, name: string, extension: string): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
