// The pages of the manual load, with their formulas and pictures; their examples are found, and open in the playground.
import assert from "node:assert/strict";
import { check, count, fitsWidth, PHONE, shows, until } from "../driver.mjs";
import { origin } from "../site.mjs";

const visit = (page, path) => page.goto(origin + path, { waitUntil: "networkidle" });

await check("the manual", async (page) => {
  for (const path of ["/", "/reference/api.html", "/guide/algorithm.html"]) await visit(page, path);
  assert((await count(page, ".katex")) > 0 && (await count(page, ".pictures svg")) > 0);
  await visit(page, "/reference/");
  await shows(page, ".vp-doc tr", "Integral bases");
});

await check("the manual's examples open in the playground", async (page) => {
  await visit(page, "/guide/getting-started.html");
  await page.getByRole("link", { name: "Try it in the playground" }).click();
  await until(page, "done");
  await shows(page, ".output", "Equisingularity class");
  await visit(page, "/guide/curves.html");
  await page.locator("a.try", { hasText: "unibranch zeta" }).click();
  await shows(page, ".output", "class number");
});

await check("the manual's search finds examples", async (page) => {
  await visit(page, "/guide/getting-started.html");
  await page.locator("#local-search button").click();
  for (const [word, target] of [
    ["Motzkin", "generating-functions.html#"],
    ["lemniscate", "curves.html#"],
    ["deltoid", "commands.html#curve"],
  ]) {
    await page.locator("#localsearch-input").fill(word);
    await page.locator(`.VPLocalSearchBox li:nth-child(-n + 4) a[href*="${target}"]`).first().waitFor();
  }
});

await check(
  "the manual fits a phone",
  async (page) => {
    for (const path of ["/", "/guide/curves.html", "/guide/commands.html", "/reference/"]) {
      await visit(page, path);
      await fitsWidth(page);
    }
  },
  PHONE,
);
