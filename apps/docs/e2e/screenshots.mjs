// Leaves a picture of each command, at two widths and in both themes, in the folder that is its argument.
import { join } from "node:path";
import { COMMANDS } from "@unibranch/api/internal";
import { browser, DESKTOP, open, PHONE, until } from "./driver.mjs";

const [folder = "."] = process.argv.slice(2);
for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"]) {
    const page = await browser.newPage({ ...options, colorScheme });
    await open(page);
    for (const command of COMMANDS.keys()) {
      // Each theme takes another example, so that more are seen.
      await page
        .locator(`.gallery [data-command=${command}] button`)
        .nth(colorScheme === "light" ? 0 : -1)
        .click();
      await until(page, "done");
      await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, 0)));
      await page.screenshot({ path: join(folder, `${device}-${colorScheme}-${command}.png`), fullPage: true });
    }
    await page.close();
  }
}
await browser.close();
