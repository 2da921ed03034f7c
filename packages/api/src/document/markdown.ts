/** A document as Markdown with `$…$` formulas, which every kind of notebook typesets. */
import { latexOf, plainOf } from "@unibranch/formula/internal";
import { diagramLines } from "./diagram.ts";
import type { Block, Document, Formula, Sentence } from "./model.ts";

/** A user's text stays text. MathJax looks for dollars in what Markdown has made, but not across elements. */
const proseOf = (text: string): string =>
  text.replace(/[\\`*_[\]<>&|#~$\n]/g, (sign) => (sign === "$" ? "<span>&#36;</span>" : `&#${sign.charCodeAt(0)};`));

/** A notebook takes `<` in a formula for the start of a tag, and `|` for the end of a cell. */
const mathOf = (latex: string): string =>
  `$${latex.replace(/[<>|]/g, (sign) => `\\${{ "<": "lt", ">": "gt" }[sign] ?? "vert"} `).trim()}$`;

const inline = (formula: Formula): string => plainOf(formula) && mathOf(latexOf(formula, { isTight: true }));

const lineOf = (parts: Sentence): string =>
  parts.map((part) => (typeof part === "string" ? proseOf(part) : inline(part))).join("");

const rowOf = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

const asItem = (text: string): string => `- ${text.replace(/\n(?=.)/g, "\n  ")}`;

/** Details are the items of a list, but a table or a picture among them stands on its own. */
function paragraphsOf(block: Block, isItem = false): string[] {
  const placed = (text: string): string => (isItem ? asItem(text) : text);
  switch (block.kind) {
    case "sentence":
      if (block.role === "hint") return [];
      return [
        placed([lineOf(block.sentence), ...block.details.flatMap((one) => paragraphsOf(one, true))].join("\n\n")),
      ];
    case "table": {
      const rows = block.rows.map((cells) => cells.map(lineOf));
      if (!block.head) return rows.map((cells) => placed(cells.filter(Boolean).join(" &emsp; ")));
      return [[block.head.map(lineOf), block.head.map(() => ":--"), ...rows].map(rowOf).join("\n")];
    }
    case "matrix": {
      const rows = block.rows.map((row) => row.map((entry) => (entry === null ? "\\cdot" : latexOf(`${entry}`))));
      return [mathOf(`\\begin{pmatrix} ${rows.map((row) => row.join(" & ")).join(" \\\\ ")} \\end{pmatrix}`)];
    }
    case "diagram":
      return [["```", ...diagramLines(block), "```"].join("\n")];
    case "figure":
      return [];
  }
}

export function renderMarkdown({ headline, sections }: Document): string {
  return [lineOf(headline), ...sections.flat().flatMap((block) => paragraphsOf(block))].join("\n\n");
}
