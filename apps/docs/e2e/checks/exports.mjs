// What is on the page can be taken away.
import assert from "node:assert/strict";
import { button, check, count, open, saved, shows } from "../driver.mjs";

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
