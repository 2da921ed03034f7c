// What is typeset can be copied as text that we and PARI read, and what is cut short can be opened.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { formatResult, run } from "@unibranch/api";
import { button, check, count, open, shows, until } from "../driver.mjs";
import { linkTo } from "../site.mjs";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const pasted = (page) => page.evaluate(() => navigator.clipboard.readText());
const gp = (input) => execFileSync("gp", ["-q", "-f"], { input: `print(${input})`, encoding: "utf8" }).trim();

async function clicked(page, locator) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await locator.click();
  await page.waitForFunction(() => navigator.clipboard.readText());
  return pasted(page);
}

await check(
  "a formula is copied whole, by a click or by a selection of any part of it",
  async (page) => {
    await open(page, linkTo({ command: "equation", poly: "<4,6,13>" }));
    const [formula, poly] = [page.locator(".verdict .formula"), "(y^2 - x^3)^2 - x^5*y"];
    assert.equal(await clicked(page, formula), poly);
    await shows(page, "#copied", poly);
    const { x, y, width, height } = await formula.boundingBox();
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await page.mouse.move(x + 0.6 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await page.keyboard.press("ControlOrMeta+c");
    assert.equal(await pasted(page), poly);
  },
  CLIPBOARD,
);

await check(
  "a selected paragraph is the text of the command line",
  async (page) => {
    await open(page, linkTo({ command: "germ", poly: "y^2 - x^3/2" }));
    await page.evaluate(() => getSelection().selectAllChildren(document.getElementById("result")));
    await page.keyboard.press("ControlOrMeta+c");
    assert.equal(await pasted(page), formatResult(run({ command: "germ", poly: "y^2 - x^3/2" })).replace(/^ +/gm, ""));
  },
  CLIPBOARD,
);

await check(
  "PARI reads the bases, factors, terms and models that are copied",
  async (page) => {
    const copy = () => clicked(page, button(page, "Copy"));
    await open(page, linkTo({ command: "basis", poly: "y^3 - y^2 - 2*y - 8" }));
    assert.equal(gp(`nfinit([y^3 - y^2 - 2*y - 8, ${await copy()}]).disc`), "-503");
    await open(page, linkTo({ command: "riemann-roch", poly: "y^2 = x^3 - x", divisor: "50*infinity" }));
    assert.equal(gp(`#${await copy()}`), "50");
    await open(page, linkTo({ command: "terms", poly: "y = 1 + x*y^2" }));
    assert.equal(gp(`${await copy()} == vector(20, n, binomial(2*n - 2, n - 1)/n)`), "1");
    await open(page, linkTo({ command: "model", poly: "x^3 + y^3 = 1" }));
    const model = await clicked(page, page.locator("#result .details .formula").first());
    assert.equal(gp(`ellinit(ellfromeqn(${model})).disc`), "-19683");
    assert.equal(run({ command: "genus", poly: model }).genus, 1);
    await open(page, linkTo({ command: "factor", poly: "y^2 - x", at: "1", precision: 4 }));
    const factors = await page.$$eval(".list td:first-child .formula", (all) => all.map(({ dataset }) => dataset.copy));
    assert.equal(gp(`(vecprod([${factors}]) - (y^2 - x)) % (x - 1)^4`), "0");
  },
  CLIPBOARD,
);

await check(
  "what is copied has the value that is shown",
  async (page) => {
    const formula = (hasText) => page.locator("#result .formula", { hasText }).first();
    await open(page, linkTo({ command: "germ", poly: "w = y^2 - x^3; w^2 - x^7" }));
    const poly = await clicked(page, page.locator(".headline .formula").first());
    assert.equal(gp(`eval("${poly}") == (y^2 - x^3)^2 - x^7`), "1");
    const key = await clicked(page, page.locator("[data-notation=key]"));
    assert.equal(key, run({ command: "germ", poly }).key);
    await open(page, linkTo({ command: "puiseux", poly: "y^2 - x", at: "1", order: 3 }));
    assert.equal(gp(`((${await clicked(page, formula("O"))})^2 - x) % (x - 1)^3`), "0");
    await open(page, linkTo({ command: "puiseux", poly: "y*(x - 1) - x^3", at: "infinity", order: 1 }));
    assert.equal(gp(await clicked(page, formula("O"))), "x^2 + x + 1");
    await open(page, linkTo({ command: "asymptotics", poly: "y = 1 + x*y^2" }));
    const growth = await clicked(page, page.locator(".verdict .formula"));
    assert.equal(gp(`round(100*(n -> ${growth})(1000)*1001/binomial(2000, 1000))`), "100");
  },
  CLIPBOARD,
);

await check("an answer can still be opened after that was cancelled", async (page) => {
  await open(page, linkTo({ command: "riemann-roch", poly: "y^2 - x^3 - x - 1", divisor: "40*(0,1)" }));
  // In one task, so that no answer comes between them.
  await button(page, "Show in full").evaluate((opener) => {
    opener.click();
    opener.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  });
  await until(page, "cancelled");
  await button(page, "Show in full").click();
  await until(page, "done");
  assert.equal(await count(page, "#result > .more"), 0);
});

await check(
  "what is cut short opens",
  async (page) => {
    const poly = `y^2 + ${Array.from({ length: 60 }, (_, n) => `${n + 2}*x^${n + 41}`).join(" + ")}`;
    for (const opener of [page.locator(".headline .formula").first(), button(page, "Show in full")]) {
      await open(page, linkTo({ command: "germ", poly, full: true }));
      assert.match(await page.textContent("#result"), /….*more/s);
      await opener.click();
      await shows(page, ".headline", "x^{100}");
      await until(page, "done");
      assert.doesNotMatch(await page.textContent("#result"), /…|more/);
      assert.equal(await count(page, "#result > .more"), 0);
    }
    assert.equal(await clicked(page, page.locator(".headline .formula").first()), `F = ${poly}`);
  },
  CLIPBOARD,
);
