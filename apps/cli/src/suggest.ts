/** Which name was meant: the one measure behind the hints at commands, at flags and at the keys of a request. */

/** Case and separators do not count, so `max-memory` is `maxMemory`. */
const plain = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, "");

/** Whether so many insertions, deletions, changes and swaps of neighbours turn one word into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b || edits === 0) return a === b;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  const after = (i: number, j: number): boolean => isWithin(edits - 1, a.slice(i), b.slice(j));
  return after(1, 0) || after(0, 1) || after(1, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2));
}

/** From the surest to the loosest. A short name has many innocent neighbours, so it is allowed fewer slips. */
const LIKENESSES: readonly ((word: string, name: string) => boolean)[] = [
  (word, name) => word === name,
  (word, name) => name.length >= 4 && isWithin(1, word, name),
  (word, name) => name.length >= 8 && word[0] === name[0] && isWithin(2, word, name),
  // An abbreviation, or another ending.
  (word, name) => word.length >= 4 && name.startsWith(word.slice(0, 6)),
];

/** Words that are far from a name in their letters only. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["polynomial", "poly"],
  ["variables", "vars"],
  ["cmd", "command"],
  ["abs", "absolute"],
  ["alg", "algorithm"],
  ["memory", "maxmemory"],
  ["timelimit", "timeout"],
]);

/** The name that the word is a slip for, if it is close to any. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const meant = SYNONYMS.get(plain(word)) ?? plain(word);
  const spellings = [...names].map((name) => [name, plain(name)]);
  for (const isLike of LIKENESSES) {
    const found = spellings.find(([, spelling]) => isLike(meant, spelling));
    if (found) return found[0];
  }
  return undefined;
}
