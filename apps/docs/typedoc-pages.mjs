// What TypeDoc cannot know: the front page says what each package is for, and a package's page opens with its README.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";

const at = (path) => new URL(`../../packages/${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8").replaceAll("\r\n", "\n");

function frontPage() {
  const rows = readdirSync(at("")).map(
    (name) => `| [\`${name}\`](${name}.md) | ${JSON.parse(read(`${name}/package.json`)).description} |`,
  );
  return `# API reference

Begin with [\`api\`](api.md) if you have text, and with [the library's guide](../guide/library.md) if you have coefficients.
Each page has the package's install line, a short program, and every export.

| \`@unibranch/…\` | What it is for |
| --- | --- |
${rows.join("\n")}
| [\`core/testing\`](core/testing.md) | Checks the laws of a ring or field of your own |
`;
}

export function load(app) {
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    const readme = page.url.replace(/\.md$/, "/README.md");
    if (page.url === "index.md") page.contents = frontPage();
    else if (existsSync(at(readme)))
      page.contents = page.contents.replace(/^# .*/m, () => read(readme).replaceAll("../../apps/docs/", "../"));
  });
}
