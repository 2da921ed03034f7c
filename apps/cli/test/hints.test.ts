/** The hints that only the command line gives, each followed to an answer. Those of the libraries are tested in `api`. */
import { expect, test } from "vitest";
import { unibranch } from "./cli.ts";

const HINTS: [words: string[], hint: RegExp, followed: (word: string) => string[]][] = [
  [["irreducable", "y"], /did you mean (\w+)\?/, (command) => [command, "y"]],
  [["irreducible", "y", "--absolut"], /did you mean (\S+)\?/, (flag) => ["irreducible", "y", flag]],
  [["germ", "y", "--precision", "3"], /is a flag of (\w+)/, (command) => [command, "y", "--precision", "3"]],
  [["zzzz"], /see unibranch (\S+)/, (flag) => [flag]],
  [["factor", "y", "-", "x"], /in quotes/, () => ["factor", "y - x"]],
  [["y", "--format", "pdf"], /is text or (\w+)/, (format) => ["y", "--format", format]],
  [["batch"], /give (--command)/, (flag) => ["batch", flag, "germ"]],
  [["batch", "--shard", "9"], /as in (\S+),/, (shard) => ["batch", "--command", "germ", "--shard", shard]],
];

test.each(HINTS)("%j: %s", (words, hint, followed) => {
  const { stdout, stderr } = unibranch(words, "y^2 - x^3\n");
  expect(stdout + stderr).toMatch(hint);
  const after = unibranch(followed(hint.exec(stdout + stderr)?.[1] ?? ""), "y^2 - x^3\n");
  expect([after.status, after.stdout.includes('{"error"')]).toEqual([0, false]);
});

test("a point that is cut short is refused, and pastes when it is printed whole", () => {
  const poly = `y^2 - (x - ${7n ** 500n})^3`;
  const germAtPrinted = (...flags) => {
    const [at] = /(?<=^ {4})\(.*, 0\)/m.exec(unibranch(["curve", poly, ...flags]).stdout);
    return unibranch(["germ", poly, "--at", at]);
  };
  const [, flag] = /print it again with (\S+),/.exec(germAtPrinted().stderr);
  expect(germAtPrinted(flag).stdout).toContain("type A2");
});
