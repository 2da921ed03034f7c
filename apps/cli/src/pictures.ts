/** The files that `--svg`, `--svg-dir` and `--tikz-dir` ask for. */
import { mkdirSync, readdirSync, readFileSync, unlinkSync } from "node:fs";
import type { Picture } from "@unibranch/plot";
import { terminalSafe } from "@unibranch/syntax";
import type { Options } from "./commands.ts";
import { onFile } from "./failure.ts";
import { identity, requireApart, STANDARD_ERROR, STANDARD_OUTPUT, type Use, within } from "./files/identity.ts";
import { replaceFile } from "./files/replace.ts";
import { isSealed, sealed } from "./files/seal.ts";
import { remark } from "./output.ts";

export interface Drawing {
  readonly sheet: string;
  readonly pictures: readonly Picture[];
  /** A sentence for each picture that could not be made. */
  readonly omitted: readonly string[];
}

interface Output extends Use {
  readonly file: string;
  readonly text: string;
}

/** The names that pictures get, and the ending. No other file in a folder is so much as read. */
const PICTURE =
  /^(?:[FG]-)?(?:cluster-picture|tree-of-types|dual-graph|eggers-wall-tree|enriques-diagram|member|newton-polygon(?:-level|-step)?|jacobian-polygon|real-branches|real-curve)(?:-\d+)*\.(\w+)$/;

const tell = (sentence: string): void => remark(`unibranch: ${terminalSafe(sentence)}\n`);

function isOurs(folder: string, name: string): boolean {
  try {
    return isSealed(name, readFileSync(within(folder, name), "utf8"));
  } catch {
    return false;
  }
}

/** Removes the pictures of earlier runs, and names the files that only look like them. */
function sweep(folder: string, ending: string, inUse: readonly Use[]): void {
  const spared = new Set(inUse.map(({ file }) => identity(file)));
  const earlier = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && PICTURE.exec(entry.name)?.[1] === ending)
    .map(({ name }) => name)
    .filter((name) => !spared.has(identity(within(folder, name))));
  const ours = earlier.filter((name) => isOurs(folder, name));
  const others = earlier.filter((name) => !ours.includes(name));
  for (const name of ours) unlinkSync(within(folder, name));
  if (ours.length > 0) tell(`removed from ${folder}, as pictures of an earlier run: ${ours.join(", ")}`);
  if (others.length > 0) tell(`not from this run, but left in ${folder} as they may be yours: ${others.join(", ")}`);
}

/** @throws InputError before any file is written, if one would land on an input or on another output. */
export function saveDrawing(drawing: Drawing, { svg, svgDir, tikzDir }: Options, inputs: readonly Use[]): void {
  const folders = [
    { folder: svgDir, key: "svg", ending: "svg" } as const,
    { folder: tikzDir, key: "tikz", ending: "tex" } as const,
  ].flatMap(({ folder, ...format }) => (folder === undefined ? [] : [{ folder, ...format }]));
  const outputs: Output[] = svg === undefined ? [] : [{ file: svg, role: `--svg ${svg}`, text: drawing.sheet }];
  for (const { folder, key, ending } of folders) {
    onFile("write", folder, () => mkdirSync(folder, { recursive: true }));
    for (const { name: stem, [key]: text } of drawing.pictures) {
      const name = `${stem}.${ending}`;
      const file = within(folder, name);
      if (text !== undefined) outputs.push({ file, role: `the picture ${file}`, text: sealed(name, text) });
    }
  }
  const others = [STANDARD_ERROR, STANDARD_OUTPUT, ...inputs];
  requireApart(outputs, others);
  for (const { file, text } of outputs) replaceFile(file, text);
  for (const { folder, ending } of folders)
    onFile("write", folder, () => sweep(folder, ending, [...outputs, ...others]));
  // The sheet says itself what it lacks.
  if (svg === undefined) drawing.omitted.forEach(tell);
}
