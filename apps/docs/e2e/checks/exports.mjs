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
    for (const tikz of await picture.getByRole("button", { name: "TikZ" }).all())
      assert.match((await saved(page, tikz))[1], /tikzpicture/);
  }
});
