import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Peer } from "./plan.ts";
import { type Failure, isInstalled, type Measurement, measure } from "./process.ts";

export const INSTALLATION =
  "apt-get install --no-install-recommends singular-ui singular-data singular-modules pari-gp libflint-dev time";

const PROGRAMS = { is_irred: "Singular", hnexpansion: "Singular", factorpadic: "gp" };

/** The peers that are installed, with their versions. */
export function peerVersions(): Record<string, string> {
  const flags = { Singular: "--dump-version", gp: "--version-short" };
  const found = Object.entries(flags).filter(([program]) => isInstalled(program));
  return Object.fromEntries(
    found.map(([program, flag]) => [program, spawnSync(program, [flag], { encoding: "utf8" }).stdout.trim()]),
  );
}

/** The time that a peer takes on an expanded polynomial, or `undefined` if it is not installed. */
export function runPeer(peer: Peer, field: string, text: string, cap: number): Measurement | Failure | undefined {
  if (!isInstalled(PROGRAMS[peer])) return undefined;
  const p = field.replace(/\D/g, "") || "0";
  const [command, input] =
    peer === "factorpadic"
      ? [["gp", "-q", "-f", "-D", "parisizemax=3G"], `{f = ${text}};\nprint("answer ", #factorpadic(f, ${p}, 20)~);\n`]
      : [
          ["Singular", "-q", "--no-rc"],
          `LIB "hnoether.lib"; ring r = ${p}, (x, y), ls; poly f = ${text};\ndef a = ${peer}(f); "answer", typeof(a); quit;\n`,
        ];
  const { result, output } = measure(command, cap, { input, native: true });
  // Both programs exit with 0 after an error.
  return typeof result === "string" || (/answer/.test(output) && !/^\s*\? /m.test(output)) ? result : "error";
}

/** Compiles the FLINT timer, if it can. It gives the seconds of one product. */
export function flintTimer(folder: string): ((length: number, modulus: bigint) => number) | undefined {
  const [source, binary] = [fileURLToPath(new URL("../flint.c", import.meta.url)), join(folder, "flint")];
  if (spawnSync("cc", ["-O2", source, "-o", binary, "-lflint", "-lgmp"]).status !== 0) return undefined;
  return (length, modulus) => Number(spawnSync(binary, [`${length}`, `${modulus}`], { encoding: "utf8" }).stdout);
}
