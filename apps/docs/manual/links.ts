/** The links that the site adds to the Markdown, and those that it leads elsewhere than a clone does. */
import type { MarkdownRenderer } from "vitepress";
import { slugOf } from "./markdown.ts";
import { fragmentOf, requestIn } from "./questions.ts";

/** Each question in a `console` block or a code span gets a link that asks it in the playground. */
export function playgroundLinks(markdown: MarkdownRenderer, base: string): void {
  const { rules } = markdown.renderer;
  const { fence, code_inline: span } = rules;
  const linked = (line: string, html: string): string | undefined => {
    const request = requestIn(line);
    const fragment = request && fragmentOf(request);
    return fragment && `<a class="try" href="${base}playground.html${markdown.utils.escapeHtml(fragment)}">${html}</a>`;
  };
  rules.code_inline = (tokens, n, ...rest) => {
    const html = span?.(tokens, n, ...rest) ?? "";
    return linked(tokens[n].content, html) ?? html;
  };
  rules.fence = (tokens, n, ...rest) => {
    const lines = (tokens[n].info.trim() === "console" && tokens[n].content.match(/(?<=^\$ ).*/gm)) || [];
    const links = lines.flatMap(
      (line, k) => linked(line, lines.length > 1 ? `Try question ${k + 1}` : "Try it in the playground") ?? [],
    );
    return (fence?.(tokens, n, ...rest) ?? "") + (links.length > 0 ? `<p class="tries">${links.join(" ")}</p>` : "");
  };
}

/**
 * The Markdown links only to files that a clone has. On the site, a package's README becomes its page of the reference,
 * and a source file becomes the entry there of the export that the link's text names.
 */
export function cloneLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("clone-links", ({ tokens }) => {
    for (const parts of tokens.map(({ children }) => children ?? [])) {
      parts.forEach((token, n) => {
        const image = token.attrGet("src");
        if (image) token.attrSet("src", image.replace(/^(\.\.?\/)+public\//, "/"));
        const [, name, isSource, anchor = ""] =
          /^(?:\.\.\/)+packages\/([\w-]+)\/(?:README\.md|(src\/.*\.ts))(#.*)?$/.exec(token.attrGet("href") ?? "") ?? [];
        if (name)
          token.attrSet("href", `/reference/${name}.md${isSource ? `#${slugOf(parts[n + 1].content)}` : anchor}`);
      });
    }
  });
}
