// An answer leads to the next question in one click.
import assert from "node:assert/strict";
import { COMMANDS } from "@unibranch/api/internal";
import { check, count, fitsWidth, open, PHONE, shows, until } from "../driver.mjs";
import { linkTo } from "../site.mjs";

async function follow(page, hasText) {
  await page.locator("#next button", { hasText }).first().click();
  await until(page, "done");
}

await check("from an equation to its data sheet, and back", async (page) => {
  await open(page, linkTo({ command: "equation", poly: "<4,6,13>" }));
  await follow(page, "Its data sheet");
  await shows(page, "#result", /Resolution: 5 blow-ups/);
  assert.equal(await page.inputValue("#command"), "germ");
  await page.goBack();
  await shows(page, ".headline", "A branch with the semigroup");
});

await check(
  "from a curve to each singular point, its model and its places",
  async (page) => {
    const curve = linkTo({ command: "curve", poly: "y^2 - (x^2 - 2)^3" });
    for (const [label, answer] of [
      ["The cusp at", /type.*A_\{2\}/],
      ["The point of type", /type.*W_\{1,0\}/],
      ["Simplest model", /birational to the line/],
      ["Its places", /has 3 places/],
    ]) {
      await open(page, curve);
      await fitsWidth(page);
      await follow(page, label);
      await shows(page, "#result .verdict", answer);
    }
  },
  PHONE,
);

await check("from a prime to its local fields", async (page) => {
  await open(page, linkTo({ command: "places", poly: "y^3 - 2" }));
  await follow(page, /local fields over.*\\mathbb\{Q\}_\{3\}/);
  assert.deepEqual([await page.inputValue("#command"), await page.inputValue("#field")], ["local-field", "Qp3"]);
  await shows(page, "#result", /e = 3/);
});

await check("the first next question of every command has an answer", async (page) => {
  await open(page);
  for (const command of COMMANDS.keys()) {
    await page.locator(`.gallery [data-command=${command}] button`).first().click();
    await until(page, "done");
    if (command === "verify") continue;
    const asked = page.url();
    await page.locator("#next button[data-command]").first().click();
    await until(page, "done");
    assert.notEqual(page.url(), asked, command);
    assert.deepEqual([await count(page, "#error, .katex-error"), await count(page, "#result")], [0, 1], command);
  }
});
