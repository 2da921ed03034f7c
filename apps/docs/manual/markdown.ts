/** What the generators and the checks share about Markdown. */

/** The anchor of a heading, by the rule of the git hosts. The site takes it too, so that one link serves both. */
export const slugOf = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd} _-]/gu, "")
    .replaceAll(" ", "-");

export const code = (text: string): string => `\`${text}\``;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

/** Plain text, which may have code spans, so that Markdown finds no emphasis or tag in its formulas. */
export const escaped = (text: string): string =>
  text.replace(/`[^`]*`|[*<]|\](?=\()/g, (match) => (match.length > 1 ? match : `\\${match}`));
