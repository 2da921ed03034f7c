// Old links open, and what a link holds stays text.
import assert from "node:assert/strict";
import { check, count, open, shows } from "../driver.mjs";
import { linkTo, RELEASED_LINKS } from "../site.mjs";

await check("links of format 1", async (page) => {
  for (const [link, pattern] of RELEASED_LINKS) {
    await open(page, link);
    await shows(page, "#result", pattern);
    for (const [key, text] of new URLSearchParams(link.slice("#v=1&".length)))
      assert.equal(await page.inputValue(`#${key}`), text);
  }
  await open(page, "#v=99&poly=y", "idle");
  await shows(page, "#error", /later version/);
});

await check("markup and TeX typed as input", async (page) => {
  await open(page);
  for (const markup of ["<img src=x onerror=alert(1)>", "\\href{/x}{y}"]) {
    for (const key of ["poly", "field", "at", "vars"]) {
      await open(page, linkTo({ poly: "y^2 - x^3", [key]: markup }));
      assert.equal(await page.inputValue(`#${key}`), markup);
      assert.equal(await count(page, "#error"), 1);
      assert.equal(await count(page, ".playground img, #error :is(a, .katex)"), 0);
      if (key === "poly") await shows(page, "#error", markup);
    }
  }
});
