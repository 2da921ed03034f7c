import { terminalSafe, toLatex } from "@unibranch/syntax";
import type { Block, Document, Formula, Sentence } from "./model.ts";

/** Each of these is one character in prose, and a formula in LaTeX. */
const SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\backslash",
  "^": "\\hat{}",
  "~": "\\sim",
  "<": "<",
  ">": ">",
  δ: "\\delta",
  μ: "\\mu",
  τ: "\\tau",
  "±": "\\pm",
  "×": "\\times",
  "⟨": "\\langle",
  "⟩": "\\rangle",
  "≈": "\\approx",
  "…": "\\dots",
};

function escapeLatex(prose: string): string {
  return prose.replace(/[\\^~<>δμτ±×⟨⟩≈…{}%#$&_–]/g, (sign) =>
    sign === "–" ? "--" : sign in SYMBOLS ? `$${SYMBOLS[sign]}$` : `\\${sign}`,
  );
}

/** Without dollar signs. */
export function latexOf({ pieces }: Formula): string {
  const latex = pieces.map((piece) => (typeof piece === "string" ? toLatex(piece) : piece.latex)).join("");
  return latex.replace(/([δμτ±×⟨⟩≈]) ?/g, (_, sign) => `${SYMBOLS[sign]} `);
}

const paragraphOf = (parts: Sentence): string =>
  parts.map((part) => (typeof part === "string" ? escapeLatex(part) : `$${latexOf(part)}$`)).join("");

function paragraphsOf(block: Block): string[] {
  switch (block.kind) {
    case "sentence":
      return [paragraphOf(block.sentence), ...block.details.flatMap(paragraphsOf).map((text) => `\\quad ${text}`)];
    case "table":
      if (block.head) {
        const [head, ...rows] = [block.head, ...block.rows].map((cells) => cells.map(paragraphOf).join(" & "));
        const columns = "l".repeat(block.head.length);
        return [`\\begin{tabular}[t]{${columns}} ${head} \\\\ \\hline ${rows.join(" \\\\ ")} \\end{tabular}`];
      }
      // In a tabular, a long polynomial could not be broken across lines.
      return block.rows.map((cells) => cells.map(paragraphOf).filter(Boolean).join(" \\quad "));
    case "matrix": {
      const rows = block.rows.map((row) =>
        row.map((entry) => (entry === null ? "\\cdot" : toLatex(`${entry}`))).join(" & "),
      );
      return [
        `$\\left(\\begin{array}{${"r".repeat(block.rows[0].length)}} ${rows.join(" \\\\ ")} \\end{array}\\right)$`,
      ];
    }
    case "figure":
      return [];
  }
}

/** Paragraphs with `$…$` formulas. */
export function renderLatex({ headline, sections }: Document): string {
  return terminalSafe([paragraphOf(headline), ...sections.flat().flatMap(paragraphsOf)].join("\n\n"));
}
