import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DEEP } from "../../../packages/core/test/random.ts";
import { MAIN, scratch, unibranch } from "./cli.ts";

const CUSP = "y^2 - x^3";
const read = (path: string): string => fs.readFileSync(path, "utf8");

/** Runs a line of sh in a new folder that has the cusp in `file`. */
function shell(line: string) {
  const cwd = dirname(scratch(CUSP));
  const env = { ...process.env, NODE: process.execPath, MAIN };
  const { status, stdout, stderr } = spawnSync("sh", ["-c", `u() { "$NODE" "$MAIN" "$@"; }; ${line}`], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr, cwd, list: (folder = ".") => fs.readdirSync(`${cwd}/${folder}`).sort() };
}

describe.skipIf(process.platform === "win32")("outputs", () => {
  test.each([
    "u --file file --svg ./file",
    "u --svg file < file",
    "ln file hard; u equisingular y --file file --svg hard",
    "mkdir -p a/b; ln -s a/b link; u --file file --svg link/../../file",
    "ln -s file dual-graph.tex; u germ --file file --tikz-dir .",
    "u germ --file file --svg d/../d/dual-graph.svg --svg-dir d",
    "ln -s dual-graph.svg dual-graph.tex; u germ --file file --svg-dir . --tikz-dir .",
    "u y^2-x^3 --svg file >> file",
    "ln -s file link; u batch --command germ file --output link",
    "u batch --command germ file >> file",
  ])("never land on an input or on each other: %s", (line) => {
    const { status, stderr, cwd } = shell(line);
    expect([status, stderr, read(`${cwd}/file`)]).toEqual([2, expect.stringContaining("is the same file as"), CUSP]);
  });

  test("are kept when the input of a batch cannot be read", () => {
    const { status, cwd } = shell("u batch missing --output file; u batch . --output file");
    expect([status, read(`${cwd}/file`)]).toEqual([2, CUSP]);
  });

  test("are kept whole when a write fails half way", () => {
    const { status, stderr, cwd, list } = shell("ulimit -f 1; u germ y^2-x^3 --svg file");
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write file")]);
    expect([read(`${cwd}/file`), list()]).toEqual([CUSP, ["file"]]);
  });

  test("go through links and into pipes, and keep their mode", () => {
    const { stdout, cwd } = shell(
      "chmod 600 file; ln -s file a; ln -s new b; for to in a b /dev/stdout; do u y^2-x^3 --svg $to | cat; done",
    );
    for (const text of [stdout, read(`${cwd}/file`), read(`${cwd}/new`)]) expect(text).toContain("</svg>");
    expect(fs.statSync(`${cwd}/file`).mode & 0o777).toBe(0o600);
  });

  test.runIf(DEEP)("of earlier runs leave a folder, unless they were edited or renamed", () => {
    const { stderr, list } = shell(`u equisingular y^2-x^3 y^3-x^2 --svg-dir d --tikz-dir d
      u family "y^2-x^3-t*x^2" --svg-dir d; u germ y^2-x^3 --svg-dir d --tikz-dir d
      echo >> d/dual-graph.svg; cp d/real-branches.svg d/member-7.svg; cp file d/notes.svg
      u curve y^2-x^3 --field F7 --svg-dir d --tikz-dir d`);
    expect(list("d")).toEqual([
      "dual-graph.svg",
      "eggers-wall-tree.svg",
      "eggers-wall-tree.tex",
      "member-7.svg",
      "notes.svg",
    ]);
    expect(stderr).toContain("may be yours: dual-graph.svg, member-7.svg");
  });

  test.runIf(DEEP)("of every kind are known for pictures of earlier runs", () => {
    const { stdout, list } = shell(`u clusters "(x^2-9)*(x-1)" --field Qp3 --svg-dir d >file; ls d
      u "x^4-2*x^2+9" --field Qp2 --explain --svg-dir d >file; ls d
      u germ y^2-x^3 --full --svg-dir d >file; ls d
      u curve y^2-x^3 --field F7 --svg-dir d >file`);
    for (const kind of ["cluster-picture", "tree-of-types", "polygon-level", "polygon-step", "jacobian-polygon"])
      expect(stdout).toContain(kind);
    expect(list("d")).toEqual(["eggers-wall-tree.svg"]);
  });
});

describe("the output of a batch", () => {
  const batch = (output: string) => ["batch", "--command", "irreducible", "--output", output];
  const ids = (path: string) => read(path).match(/(?<=^\{"id":)\d+/gm);

  /** A run that has answered one request, and waits for more. */
  async function running(output: string) {
    const child = spawn(process.execPath, [MAIN, ...batch(output), "--resume"]);
    onTestFinished(() => void child.kill("SIGKILL"));
    child.stdin.write("y\n");
    await expect.poll(() => ids(output), { timeout: 60_000 }).toEqual(["1"]);
    return child;
  }

  test("is refused to a second run", async () => {
    const output = scratch("");
    const first = await running(output);
    const before = read(output);
    for (const flags of [["--resume"], []]) {
      const { status, stderr } = unibranch([...batch(output), ...flags], "y\ny-x\n");
      expect([status, stderr, read(output)]).toEqual([2, expect.stringContaining("another run is writing"), before]);
    }
    first.stdin.end("y-x\n");
    expect(await once(first, "exit")).toEqual([0, null]);
    expect([ids(output), fs.readdirSync(dirname(output))]).toEqual([["1", "2"], ["file"]]);
  });

  test.runIf(DEEP)("is taken over from a killed run whose clock was ahead", () => {
    const [output, tomorrow] = [scratch(""), new Date(Date.now() + 864e5)];
    fs.mkdirSync(`${output}.unibranch-lock`);
    fs.utimesSync(`${output}.unibranch-lock`, tomorrow, tomorrow);
    expect([unibranch([...batch(output), "--resume"], "y\n").status, ids(output)]).toEqual([0, ["1"]]);
  });

  test("stays locked when a run that has lost it ends", async () => {
    const output = scratch("");
    const first = await running(output);
    fs.rmdirSync(`${output}.unibranch-lock`);
    fs.mkdirSync(`${output}.unibranch-lock`);
    first.stdin.end();
    await once(first, "exit");
    expect(fs.existsSync(`${output}.unibranch-lock`)).toBe(true);
  });

  test("gets no line twice from a run that comes by a hard link", async () => {
    const output = scratch("");
    const first = await running(output);
    fs.linkSync(output, `${output}.hard`);
    unibranch([...batch(`${output}.hard`), "--resume"], "y\ny-x\n");
    first.stdin.end("y-x\n");
    expect([await once(first, "exit"), ids(output)]).toEqual([
      [2, null],
      ["1", "2"],
    ]);
  });
});
