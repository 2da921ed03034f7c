import { readdirSync } from "node:fs";
import { illustrate, run } from "@unibranch/api";
import { plotPictures } from "@unibranch/plot";
import katex from "@vscode/markdown-it-katex";
import { defineConfig, type MarkdownRenderer } from "vitepress";
import { checkAnchors } from "../manual/anchors.ts";
import { cloneLinks, playgroundLinks } from "../manual/links.ts";
import { slugOf } from "../manual/markdown.ts";

const guide = (pages: Record<string, string>) =>
  Object.entries(pages).map(([name, text]) => ({ text, link: `/guide/${name}` }));

const packages = readdirSync(new URL("../../../packages", import.meta.url));

/** A `plot` block holds a request, and becomes its pictures: those whose titles match `only`, if it has that key. */
function plots(markdown: MarkdownRenderer): void {
  const fence = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, n, ...rest) => {
    if (tokens[n].info.trim() !== "plot") return fence?.(tokens, n, ...rest) ?? "";
    const { only = "", ...request } = JSON.parse(tokens[n].content);
    const pictures = illustrate(request, run(request))
      .flatMap((illustration) => plotPictures(illustration, { theme: "inherit" }))
      .filter(({ title }) => title.match(only));
    return `<div class="pictures" v-pre>${pictures.map(({ svg }) => `<figure>${svg}</figure>`).join("")}</div>`;
  };
}

/** Vue would read Mathematica's `{{a, b}, {c, d}}` in a code span as an interpolation. */
function verbatimSpans(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.code_inline = (tokens, n) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[n].content)}</code>`;
}

/** The path under which the site is served. */
const base = process.env.SITE_BASE ?? "/";

export default defineConfig({
  base,
  title: "unibranch",
  description: "Proved factorisation in K[[x]][y] and Z_p[y], and the singularities of plane curves",
  lang: "en-GB",
  outDir: "dist",
  head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
  markdown: {
    anchor: { slugify: slugOf },
    config: (markdown) =>
      markdown.use(katex.default).use(plots).use(verbatimSpans).use(playgroundLinks, base).use(cloneLinks),
  },
  buildEnd: ({ outDir }) => checkAnchors(outDir, base),
  vite: { worker: { format: "es" }, build: { target: "es2022", chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    logo: "/icon.svg",
    outline: [2, 3],
    search: {
      provider: "local",
      // The reference has so many headings that it would bury the guide.
      options: { miniSearch: { searchOptions: { boostDocument: (id) => (id.includes("/reference/") ? 0.001 : 1) } } },
    },
    nav: [
      { text: "Playground", link: "/playground" },
      { text: "Manual", link: "/guide/getting-started", activeMatch: "/guide/" },
      { text: "API", link: "/reference/", activeMatch: "/reference/" },
    ],
    sidebar: {
      "/guide/": [
        { items: guide({ "getting-started": "Getting started" }) },
        {
          text: "You have",
          items: guide({
            fibres: "A fibre",
            germs: "A germ",
            curves: "A curve",
            "number-fields": "A number field",
            "generating-functions": "A series",
            families: "A parameter",
          }),
        },
        {
          text: "Ways to ask",
          items: guide({
            shell: "The shell",
            notebooks: "Python, Sage and gp",
            batch: "Batch",
            library: "The library",
          }),
        },
        {
          text: "Reference",
          items: guide({
            commands: "Commands, flags and keys",
            input: "Input",
            invariants: "The invariants of a germ",
            pictures: "Pictures",
            explanations: "Why the answer is so",
            certificates: "Certificates",
            limits: "Limits and what is proved",
            benchmarks: "Benchmarks",
            measurements: "Measurements",
          }),
        },
        {
          text: "The method",
          collapsed: true,
          items: guide({
            algorithm: "The algorithm on one example",
            departures: "Departures from the paper",
            paper: "From the paper to the code",
          }),
        },
        {
          text: "Extending it",
          collapsed: true,
          items: guide({
            polynomials: "Forms of polynomials",
            backend: "Writing a valuation backend",
            contributing: "Architecture and contributing",
          }),
        },
      ],
      "/reference/": [
        {
          text: "Packages",
          items: [...packages, "core/testing"].sort().map((name) => ({ text: name, link: `/reference/${name}` })),
        },
      ],
    },
  },
});
