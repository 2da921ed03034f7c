/** The files that `--svg`, `--svg-dir` and `--tikz-dir` ask for. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Picture } from "@unibranch/plot";
import { terminalSafe } from "@unibranch/syntax";
import type { Options } from "./commands.ts";
import { fileError } from "./failure.ts";
import { remark } from "./output.ts";

export interface Drawing {
  readonly sheet: string;
  readonly pictures: readonly Picture[];
  /** A sentence for each picture that could not be made. */
  readonly omitted: readonly string[];
}

function writing(path: string, work: (path: string) => void): void {
  try {
    work(path);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

export function saveDrawing({ sheet, pictures, omitted }: Drawing, { svg, svgDir, tikzDir }: Options): void {
  for (const [folder, key, ending] of [
    [svgDir, "svg", "svg"],
    [tikzDir, "tikz", "tex"],
  ] as const) {
    if (folder === undefined) continue;
    writing(folder, (path) => mkdirSync(path, { recursive: true }));
    for (const { name, [key]: text } of pictures) {
      if (text !== undefined) writing(join(folder, `${name}.${ending}`), (path) => writeFileSync(path, text));
    }
  }
  // The sheet says itself what it lacks.
  if (svg !== undefined) writing(svg, (path) => writeFileSync(path, sheet));
  else for (const sentence of omitted) remark(`unibranch: ${terminalSafe(sentence)}\n`);
}
