/** npm run bench -- [--only TEXT] [--cap SECONDS] [--no-rivals] [--write] */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { flintTimer, INSTALLATION, peerVersions } from "./peers.ts";
import { FAMILIES, PRODUCTS, type Series, VARIATIONS } from "./plan.ts";
import { logLogPlot } from "./plot.ts";
import { measure } from "./process.ts";
import { markdown, type Results } from "./report.ts";
import { CLI, runSeries, timeProduct } from "./run.ts";

const DOCS = new URL("../../docs/", import.meta.url);
const MARK = "<!-- From here on, this page is written by `npm run bench -- --write`. -->";

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    cap: { type: "string", default: "40" },
    "no-rivals": { type: "boolean" },
    write: { type: "boolean" },
  },
});
const cap = Number(flags.cap);

function measureAll(folder: string): Results {
  const [flint, versions] = [flintTimer(folder), peerVersions()];
  if (flint === undefined || Object.keys(versions).length < 2)
    console.error(`Some peers are missing. On Debian: ${INSTALLATION}`);
  const run = (plan: readonly Series[]) =>
    plan
      .filter(({ name }) => name.includes(flags.only))
      .map((series) => (flags["no-rivals"] ? { ...series, arnp: false, peer: undefined } : series))
      .map((series) => runSeries(series, cap, folder, (row) => console.error(series.name, JSON.stringify(row))));
  const least = (command: string[]): number =>
    Math.min(
      ...Array.from({ length: 10 }, () => measure(command, cap).result).map((run) =>
        typeof run === "object" ? run.seconds : Number.NaN,
      ),
    );
  const ratios = (timer: NonNullable<typeof flint>, modulus: bigint) =>
    Object.fromEntries(PRODUCTS.exponents.map((n) => [n, timeProduct(2 ** n, modulus) / timer(2 ** n, modulus)]));
  const programs = Object.entries({ Node: process.versions.node, ...versions }).map((entry) => entry.join(" "));
  return {
    machine: `${cpus().length} cores of ${cpus()[0]?.model.trim()} (${programs.join(", ")})`,
    cap,
    unit: flint?.(2 ** 20, 32003n),
    startUp: { node: least([process.execPath, "-e", "0"]), unibranch: least([...CLI, "irreducible", "y^2-x^3"]) },
    products:
      flint && "products".includes(flags.only)
        ? PRODUCTS.moduli.map((p) => ({ modulus: `${p}`, ratios: ratios(flint, p) }))
        : [],
    families: run(FAMILIES),
    variations: run(VARIATIONS),
  };
}

function writeDocs(results: Results): void {
  const [page, assets] = [new URL("guide/benchmarks.md", DOCS), new URL("public/bench/", DOCS)];
  mkdirSync(assets, { recursive: true });
  const rounded = (_: string, value: unknown) =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  writeFileSync(new URL("results.json", assets), `${JSON.stringify(results, rounded)}\n`);
  for (const outcome of results.families) writeFileSync(new URL(`${outcome.name}.svg`, assets), logLogPlot(outcome));
  writeFileSync(page, `${readFileSync(page, "utf8").split(MARK)[0]}${MARK}\n\n${markdown(results, true)}\n`);
}

const folder = mkdtempSync(join(tmpdir(), "unibranch-bench-"));
try {
  const results = measureAll(folder);
  console.log(markdown(results, false));
  if (flags.write) writeDocs(results);
} finally {
  rmSync(folder, { recursive: true });
}
