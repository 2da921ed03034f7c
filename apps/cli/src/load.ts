/**
 * Compiling the program takes longer than a small answer does, so the build saves its bytecode. Under another version
 * of Node, or on another kind of machine, that file is not found and the program is compiled as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "./program.ts";

const SOURCE = join(__dirname, "program.js");
const BYTECODE = join(__dirname, `program-${process.version}-${process.platform}-${process.arch}.cache`);

/** `save` writes the bytecode of all that has run so far. */
export function loadProgram(): typeof Program & { save(): void } {
  const source = `(function (module, exports, require, __filename) {${readFileSync(SOURCE, "utf8")}\n})`;
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(source, { filename: SOURCE, cachedData });
  const loaded = { exports: {} as typeof Program };
  script.runInThisContext()(loaded, loaded.exports, require, SOURCE);
  return { ...loaded.exports, save: () => writeFileSync(BYTECODE, script.createCachedData()) };
}
