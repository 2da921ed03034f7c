// Drives the built playground in Chromium, which is the program that CHROMIUM names or else the first found on PATH.
import { readdirSync } from "node:fs";
import { browser, tally } from "./driver.mjs";

for (const file of readdirSync(new URL("checks", import.meta.url)).sort()) await import(`./checks/${file}`);

await browser.close();
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 ? 0 : 1;
