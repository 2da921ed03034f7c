/** The measurements as Markdown tables. */
import type { Everyday } from "./everyday.ts";
import type { Failure, Measurement } from "./process.ts";
import { abscissa, hasDelta, type Outcome, type Row } from "./run.ts";
import type { Factorisation } from "./univariate.ts";

export interface Results {
  readonly machine: string;
  readonly startUp: { readonly node: number; readonly unibranch: number };
  readonly products: readonly { readonly modulus: string; readonly ratios: Readonly<Record<number, number>> }[];
  readonly everyday: readonly Everyday[];
  readonly families: readonly Outcome[];
  readonly factorisations: readonly Factorisation[];
  readonly variations: readonly Outcome[];
}

/** Only the largest sizes are fitted: in the others, the warm-up of the compiler hides the growth. */
const FITTED_SIZES = 3;

const figure = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2));

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The slope of log time against the log of the abscissa, by least squares. */
function exponent(rows: readonly Row[], key: "approx" | "arnp"): string | undefined {
  const points = rows
    .flatMap((row) => {
      const run = row[key];
      return typeof run === "object" ? [[Math.log(abscissa(row)), Math.log(run.inProcess)]] : [];
    })
    .slice(-FITTED_SIZES);
  if (points.length < 2) return undefined;
  const mean = (of: (point: number[]) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [x, y] = [mean(([u]) => u), mean(([, v]) => v)];
  return (mean(([u, v]) => (u - x) * (v - y)) / mean(([u]) => (u - x) ** 2)).toFixed(2);
}

function ours({ approx }: Row, unit: number | undefined): (string | number)[] {
  if (typeof approx === "string") return [approx, "", "", ""];
  return [
    figure(approx.seconds),
    unit ? figure(approx.seconds / unit) : "",
    approx.mib ?? "",
    figure(approx.inProcess),
  ];
}

const OURS = ["seconds", "U", "MiB", "in process"];

function familyTable(
  { name, field, command, peer, machine, cap, unit, rows }: Outcome,
  usual: string,
  plots: boolean,
): string {
  const rival = (run: Measurement | Failure | undefined, { approx }: Row): string =>
    typeof run === "object"
      ? `${figure(run.seconds)}${typeof approx === "object" ? ` (${figure(run.seconds / approx.seconds)}×)` : ""}`
      : (run ?? "");
  const keys = (["arnp", "peer"] as const).filter((key) => rows.some((row) => row[key] !== undefined));
  const against = hasDelta(rows) ? "v(Δ)" : "size";
  const given = (["delta", "flags"] as const).filter((key) => rows[0][key] !== undefined);
  const head = [
    "size",
    ...given.map((key) => (key === "delta" ? "v(Δ)" : key)),
    ...OURS,
    ...keys.map((key) => (key === "arnp" ? "ARNP" : `\`${peer}\``)),
  ];
  const fits = [
    ["approximate roots", exponent(rows, "approx")],
    ["ARNP", exponent(rows, "arnp")],
  ].filter(([, value]) => value);
  return [
    `### ${name.replace(new RegExp(`^${command}-(?=\\w{4})`), "").replace(/-.*/, "")} over ${field}: \`${command}\``,
    table(
      head,
      rows.map((row) => [
        row.size,
        ...given.map((key) => row[key] ?? ""),
        ...ours(row, unit),
        ...keys.map((key) => rival(row[key], row)),
      ]),
    ),
    `The cap was ${cap} s${unit ? `, and U was ${figure(unit)} s` : ""}${machine === usual ? "" : `, on ${machine}`}.`,
    ...(fits.length > 0
      ? [`Fitted exponent in ${against}: ${fits.map(([who, value]) => `${value} for ${who}`).join(", ")}.`]
      : []),
    ...(plots ? [`![Time against ${against} on ${name}](../public/bench/${name}.svg)`] : []),
  ].join("\n\n");
}

function everydayTable(workloads: readonly Everyday[]): string {
  const cell = (run: Measurement | Failure): string => (typeof run === "object" ? figure(run.seconds) : run);
  const rows = workloads.map(({ name, count, ours, peer, theirs }) => [
    name,
    count,
    cell(ours),
    `\`${peer}\``,
    theirs ? cell(theirs) : "",
  ]);
  return table(["workload", "questions", "seconds", "the peer", "seconds"], rows);
}

function factorisationTable(factorisations: readonly Factorisation[]): string {
  const cell = (seconds: number | string = ""): string => (typeof seconds === "number" ? figure(seconds) : seconds);
  const rows = factorisations.map(({ name, seconds, pari }) => {
    const ratio = typeof seconds === "number" && typeof pari === "number" ? ` (${figure(pari / seconds)}×)` : "";
    return [name, cell(seconds), cell(pari) + ratio];
  });
  return table(["input", "seconds", "PARI's `factor`"], rows);
}

export function markdown(
  { machine, startUp, everyday, factorisations, products, families, variations }: Results,
  plots: boolean,
): string {
  const lengths = Object.keys(products[0]?.ratios ?? {});
  const varied = variations.flatMap(({ name, unit, rows }) =>
    rows.map((row) => [name, row.size, row.delta ?? "", ...ours(row, unit)]),
  );
  const elsewhere = [...new Set(variations.map((one) => one.machine))]
    .filter((other) => other !== machine)
    .map((other) => `On ${other}.`);
  return [
    `Measured on ${machine}, unless a table names another machine.`,
    `\`irreducible "y^2-x^3"\` takes ${figure(startUp.unibranch)} s, which is ${figure(startUp.unibranch / startUp.node)} times \`node -e 0\`.`,
    ...(everyday.length > 0 ? ["### Many small questions", everydayTable(everyday)] : []),
    ...families.map((outcome) => familyTable(outcome, machine, plots)),
    ...(varied.length > 0 ? ["### Variations", table(["input", "size", "v(Δ)", ...OURS], varied), ...elsewhere] : []),
    ...(factorisations.length > 0
      ? ["### Factorisation in one variable, in process", factorisationTable(factorisations)]
      : []),
    ...(products.length > 0
      ? [
          "### One product, as a multiple of FLINT's time",
          table(
            ["modulus", ...lengths.map((n) => `length 2^${n}`)],
            products.map(({ modulus, ratios }) => [modulus, ...Object.values(ratios).map(figure)]),
          ),
        ]
      : []),
  ].join("\n\n");
}
