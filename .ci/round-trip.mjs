// Every class in the corpus of germs must come back through `equation`: over Q, and over the germ's own field.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { equation, germ } from "../packages/api/dist/index.js";

const lines = readFileSync(join(process.argv[2], "germ.jsonl"), "utf8").trim().split("\n");
let [passed, refused, failed] = [0, 0, 0];
for (const { id, poly, field: own } of lines.map((line) => JSON.parse(line))) {
  const { key } = germ({ poly, field: own });
  for (const field of new Set(["Q", own])) {
    try {
      const found = germ({ poly: equation({ poly: key, field }).poly, field }).key;
      if (found !== key) throw new Error(`it came back as ${found}`);
      passed++;
    } catch (error) {
      // Only a finite field can run out of constants.
      if (error.code === "field" && field.startsWith("F")) refused++;
      else failed++;
      console.log(`${id}, ${key} over ${field}: ${error.message}`);
    }
  }
}
console.log(`equation: ${lines.length} germs, ${passed} round trips, ${refused} refused, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
