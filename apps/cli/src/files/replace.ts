import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { onFile } from "../failure.ts";
import { destination } from "./identity.ts";

/** Gives a file all of this text, or leaves it as it was. A pipe or a device is written to, and not replaced. */
export function replaceFile(path: string, text: string): void {
  onFile("write", path, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) return writeFileSync(path, text);
    // A rename would pass over the file's own protection.
    if (stats) accessSync(path, constants.W_OK);
    // The library takes a short write, as on a full disk, for a whole one. Node's own function does not.
    writeFileAtomic.sync(destination(path), "", { tmpfileCreated: (draft) => writeFileSync(draft, text) });
  });
}
