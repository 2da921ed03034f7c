// What is on the page can be taken away.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "@unibranch/api";
import { COMMANDS } from "@unibranch/api/internal";
import { button, check, count, open, saved, shows, until } from "../driver.mjs";
import { linkTo } from "../site.mjs";

await check("the LaTeX holds all that the page shows", async (page) => {
  await open(page);
  assert.equal(await count(page, "#export pre"), 0);
  await page.getByText("Show LaTeX").click();
  await shows(page, "#export pre", /irreducible factors/);
  const [, latex] = await saved(page, button(page, "Save LaTeX"));
  assert.match(
    latex,
    /irreducible factors.*The factors, modulo.*Puiseux series.*x\^\{3\/2\}.*The descent.*\\psi_\{0\}/s,
  );
  assert.equal(
    latex.split("\\begin{tikzpicture}").length - 1,
    await page.getByRole("button", { name: "TikZ" }).count(),
  );
});

await check("the LaTeX sets each title and caption, in one box with its picture", async (page) => {
  await open(page, linkTo({ command: "germ", poly: "y^2 - x^3", full: true }));
  const [, latex] = await saved(page, button(page, "Save LaTeX"));
  const boxes = latex.replace(/^%.*/gm, "").match(/\\begin\{minipage\}.*?\\end\{minipage\}/gs);
  assert.equal(boxes.length, await count(page, ".picture"));
  for (const box of boxes) assert.match(box, /\\textbf\{\w.*\\begin\{tikzpicture\}.*\\end\{tikzpicture\}.*\\small \S/s);
  assert.match(
    boxes.find((box) => /dual graph/i.test(box)),
    /self-intersection/,
  );
});

await check("the LaTeX of every command compiles, and fits its page", async (page) => {
  await open(page);
  const parts = [];
  for (const command of COMMANDS.keys()) {
    await page.locator(`.gallery [data-command=${command}] button`).last().click();
    await until(page, "done");
    parts.push(`\\section*{${command}}\n${(await saved(page, button(page, "Save LaTeX")))[1]}`);
  }
  // To read the result, name a folder in KEEP_LATEX.
  const cwd = process.env.KEEP_LATEX ?? mkdtempSync(join(tmpdir(), "unibranch-"));
  const preamble = "\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\begin{document}";
  writeFileSync(join(cwd, "page.tex"), [preamble, ...parts, "\\end{document}"].join("\n"));
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "page.tex"], { cwd, encoding: "utf8" });
  if (!process.env.KEEP_LATEX) rmSync(cwd, { recursive: true });
  assert.equal(status, 0, stdout?.slice(-1000));
  assert.doesNotMatch(stdout, /Overfull \\[hv]box \(\d\d/);
});

await check("the JSON holds the factors, the series and the steps", async (page) => {
  const poly = "(y^2 - x^3)*(y - x^2)";
  await open(page, linkTo({ poly }));
  const { lifted, series, steps, factors } = JSON.parse((await saved(page, button(page, "Save JSON")))[1]);
  assert.deepEqual(
    lifted.factors.map(({ poly }) => poly),
    ["y - x^2", "y^2 - x^3"],
  );
  assert.deepEqual(series.expansions.map(({ e }) => e).sort(), [1, 2]);
  assert.deepEqual(steps, JSON.parse(JSON.stringify(run({ poly, trace: true }).steps)));
  assert.deepEqual(factors, run({ poly }).factors);
});

await check("each picture is saved alone", async (page) => {
  await open(page);
  assert((await count(page, ".picture")) >= 3);
  for (const picture of await page.locator(".picture").all()) {
    const [name, svg] = await saved(page, picture.getByRole("button", { name: "SVG" }));
    assert.match(name, /^[\w-]+\.svg$/);
    assert.match(svg, /^<svg xmlns=[^>]* color=/);
    assert.equal(
      svg.split("<title>")[1].slice(0, 8),
      (await picture.locator("title").first().textContent()).slice(0, 8),
    );
  }
  const [, tikz] = await saved(page, page.locator("#descent").getByRole("button", { name: "TikZ" }));
  assert.match(tikz, /Newton polygon.*tikzpicture/s);
});
