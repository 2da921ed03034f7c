// Results look like mathematics, and say what their symbols mean.
import assert from "node:assert/strict";
import { button, check, choose, count, fitsWidth, open, PHONE, shows } from "../driver.mjs";
import { linkTo } from "../site.mjs";

await check("exponents, tables and matrices", async (page) => {
  await open(page, linkTo({ command: "irreducible", poly: "y^2-x^2", field: "GF(5^2)" }));
  await shows(page, "#result", /5\^\{2\}.*Z\^\{2\} - 1/);
  await choose(page, "Trefoil");
  assert.equal(await count(page, "#result .matrix mtd"), 9);
  assert((await page.locator("#result .matrix .base").boundingBox()).height > 50);
  await choose(page, "Data sheet of W12");
  assert.equal(await count(page, "#result .table tr"), 6);
});

await check("decimals", async (page) => {
  await open(page, linkTo({ poly: "y^2 - 2*x^2" }));
  await shows(page, "#series", /1\.41421/);
  await page.selectOption("#command", "puiseux");
  await page.getByLabel("Decimal digits").fill("12");
  await choose(page, "Ask");
  await shows(page, "#result", /1\.41421356237/);
});

await check(
  "a long series",
  async (page) => {
    await open(page, linkTo({ command: "puiseux", poly: "y = x + y^2", order: "150" }));
    await shows(page, "#result", /4862 x\^\{10\}/);
    while (await count(page, "#result .more")) await button(page, "Show more").click();
    await shows(page, "#result", /x\^\{149\}.*x\^\{149\}/);
    assert.equal(await count(page, ".katex-error"), 0);
    await fitsWidth(page);
  },
  PHONE,
);

await check("each symbol is explained, with a link into the manual", async (page) => {
  const [seen, links] = [new Set(), new Set()];
  await open(page);
  for (const example of ["Two Puiseux pairs", "Data sheet of W12"]) {
    await choose(page, example);
    for (const symbol of await page.locator(".symbol").all()) {
      const notation = await symbol.getAttribute("data-notation");
      if (seen.has(notation)) continue;
      seen.add(notation);
      await symbol.press("Enter");
      links.add(await page.$eval(".explanation a", ({ href }) => href));
      assert.equal(await count(page, ".katex-error"), 0);
      await symbol.press("Enter");
      assert.equal(await count(page, ".explanation"), 0);
    }
  }
  for (const notation of ["key", "V", "Lambda", "eta", "e", "f"]) assert(seen.has(notation), notation);
  for (const link of links) {
    const html = await (await fetch(link)).text();
    const anchor = decodeURIComponent(new URL(link).hash.slice(1));
    assert(html.includes(anchor ? `id="${anchor}"` : "<h1"), link);
  }
});

await check("a root sign in an indented line is as high as its root", async (page) => {
  await open(page, linkTo({ command: "asymptotics", poly: "y = 1 + x*y + x^2*y^2" }));
  assert((await page.locator(".details .sqrt svg").first().boundingBox()).height > 10);
});
