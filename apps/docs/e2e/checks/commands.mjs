// Every command is offered and answered, and the first screen shows what the page is for.
import assert from "node:assert/strict";
import { COMMANDS, GROUPS } from "@unibranch/api/internal";
import { button, check, choose, count, fitsWidth, isInView, open, PHONE, shows, until } from "../driver.mjs";
import { ENDLESS } from "../site.mjs";

await check("the first screen", async (page) => {
  await open(page);
  await shows(page, "#result .verdict", /3 irreducible factors/);
  await shows(page, "#result .list", /y\^\{2\}.*- x\^\{3\}/);
  assert.equal(await count(page, "#result .list tr"), 3);
  for (const part of [".verdict", ".picture svg", ".list"]) await isInView(page, `#result ${part}`);
});

await check(
  "the first screen of a phone",
  async (page) => {
    await open(page);
    await isInView(page, "#result .verdict");
    await isInView(page, "#result .picture svg", 0.5);
  },
  PHONE,
);

await check(
  "every example of every command, within a phone's width",
  async (page) => {
    await open(page);
    assert.deepEqual(
      await page.$$eval("#command optgroup", (all) =>
        all.map(({ label, children }) => [label, Array.from(children, ({ value }) => value)]),
      ),
      GROUPS.map(({ title, commands }) => [title, commands]),
    );
    const seen = new Set();
    for (const [command, { examples }] of COMMANDS) {
      await page.selectOption("#command", command);
      for (const title of Object.keys(examples)) {
        await page.locator("form").getByRole("button", { name: title, exact: true }).dispatchEvent("click");
        await until(page, "done");
        assert.equal(await count(page, "#error, .changed, .katex-error"), 0, title);
        await fitsWidth(page);
        const text = await page.textContent("#result");
        assert(!seen.has(text), title);
        seen.add(text);
      }
    }
  },
  PHONE,
);

await check("a cancel", async (page) => {
  await open(page, ENDLESS, "running");
  await page.getByText("lifting the factors").waitFor();
  const [worker] = page.workers();
  await Promise.all([new Promise((resolve) => worker.once("close", resolve)), button(page, "Cancel").click()]);
  await shows(page, "#status", /Cancelled/);
  await choose(page, "E7 singularity");
  await shows(page, "#result", /E_\{7\}/);
});

await check(
  "Why? explains the answer, with a picture for each polygon",
  async (page) => {
    await open(page, `#${new URLSearchParams({ v: 1, command: "irreducible", poly: "(y^2-x^3)^2-x^7" })}`);
    await button(page, "Why?").click();
    await shows(page, "#why", /Step 2 goes on with them/);
    await until(page, "done");
    assert.equal(await count(page, "#why figure svg"), 2);
    assert.equal(await count(page, ".katex-error"), 0);
    await fitsWidth(page);
  },
  PHONE,
);

await check("a certificate that is saved can be checked", async (page) => {
  await open(page, `#${new URLSearchParams({ v: 1, poly: "y^4-x^6", certificate: true })}`);
  await shows(page, "#result", /A certificate for/);
  await page.getByText("Show JSON").click();
  const json = await page.textContent("#export pre");
  await page.selectOption("#command", "verify");
  assert.equal(await page.inputValue("#certificate"), "");
  await page.fill("#certificate", json);
  await button(page, "Ask").click();
  await shows(page, "#result .verdict", /The certificate holds/);
});
