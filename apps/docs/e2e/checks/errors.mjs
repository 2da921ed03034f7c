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

await check("an error goes when its text is mended", async (page) => {
  await open(page);
  await ask(page, "y^2 - * x^3");
  await page.fill("#poly", "y^2 - x^3");
  await page.waitForSelector("#error", { state: "detached" });
  assert.equal(await page.getAttribute("#poly", "aria-invalid"), null);
  await ask(page, " ");
  await shows(page, "#error", /Type something/);
  await page.fill("#poly", "y");
  await page.waitForSelector("#error", { state: "detached" });
});

await check("a prime under the wrong label gets a whole sentence", async (page) => {
  await open(page, linkTo({ command: "basis", poly: "t^2+1", at: "2" }));
  await shows(page, "#error", /^“Only above x =” is a value of x, .* enter 2 under “Only at the primes” or Qp2 under/);
});

await check("one of Arnold's names is a germ", async (page) => {
  await open(page, linkTo({ command: "germ", poly: "E7" }));
  await shows(page, "#result .verdict", /E_\{7\}/);
  await open(page, linkTo({ poly: "E7" }));
  await shows(page, "#error", "try “The singularity at a point”");
});

await check("a comparison says which curve misses the point", async (page) => {
  await open(page, linkTo({ command: "equisingular", poly: "y^2 - x^3", other: "y - 1" }));
  await shows(page, "#other + #error", "not on the second curve");
  await open(page, linkTo({ command: "intersect", poly: "y^2 - x^3", other: "y - 1" }));
  await shows(page, "#result .verdict", /G does not pass/);
});

await check("a second shape of a Greek letter is a letter", async (page) => {
  await open(page, linkTo({ command: "germ", poly: "y^2 - \\varepsilon x^3", field: "Q(\\varepsilon)" }));
  assert.match(await page.textContent(".headline .katex-html"), /ε/);
});
