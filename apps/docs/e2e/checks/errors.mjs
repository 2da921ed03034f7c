// An error is at the field that caused it, and in the form's words.
import assert from "node:assert/strict";
import { ask, check, count, focused, isInView, open, PHONE, shows } from "../driver.mjs";
import { linkTo } from "../site.mjs";

await check(
  "a typing error",
  async (page) => {
    await open(page);
    await ask(page, "y^2 - * x^3");
    await shows(page, "#poly + #error mark", "*");
    assert.equal(await focused(page), "poly");
    assert.deepEqual(await page.$eval("#poly", (field) => [field.selectionStart, field.selectionEnd]), [6, 7]);
    assert.equal(await count(page, "#result"), 0);
    await isInView(page, "#error");
    await ask(page, " ");
    await shows(page, "#error", /Type something/);
  },
  PHONE,
);

await check("an error names a field, and no flag", async (page) => {
  await open(page, linkTo({ command: "germ", poly: "y^2 - x^3 - t*x^2" }));
  await shows(page, "#error", "Q(t) under “Field”");
  assert.doesNotMatch(await page.textContent("#error"), /--/);
});

await check(
  "an error in an option",
  async (page) => {
    await open(page, linkTo({ poly: "y^2 - x^3", field: "F6" }));
    assert.equal(await page.getAttribute("#field", "aria-invalid"), "true");
    await isInView(page, "#field");
    await isInView(page, "#error");
  },
  PHONE,
);
