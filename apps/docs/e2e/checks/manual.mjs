// The pages of the manual load, with their formulas and pictures.
import assert from "node:assert/strict";
import { check, count } from "../driver.mjs";
import { origin } from "../site.mjs";

await check("the manual", async (page) => {
  for (const path of ["/", "/reference/api.html", "/guide/algorithm.html"]) {
    await page.goto(origin + path, { waitUntil: "networkidle" });
  }
  assert((await count(page, ".katex")) > 0 && (await count(page, ".pictures svg")) > 0);
});
