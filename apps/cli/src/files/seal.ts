/**
 * A picture in a folder carries a digest of its name and its text, in a comment before its closing tag. One that has
 * since been edited or renamed is the user's own.
 */
import { createHash } from "node:crypto";

const SEAL = /<!-- unibranch \w{16} -->|% unibranch \w{16}\n/;

export function sealed(name: string, text: string): string {
  const mark = `unibranch ${createHash("sha256").update(`${name}\n${text}`).digest("hex").slice(0, 16)}`;
  const [end, comment] = name.endsWith(".svg") ? ["</svg>", `<!-- ${mark} -->`] : ["\\end{tikzpicture}", `% ${mark}\n`];
  const at = text.lastIndexOf(end);
  return text.slice(0, at) + comment + text.slice(at);
}

export function isSealed(name: string, text: string): boolean {
  return sealed(name, text.replace(SEAL, "")) === text;
}
