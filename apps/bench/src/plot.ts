/** A log-log plot of whole-process time against v(Δ), or the size. */
import { systemOf } from "./peers.ts";
import { abscissa, hasDelta, type Outcome } from "./run.ts";

const [WIDTH, HEIGHT] = [560, 340];
const AREA = { left: 62, right: 540, top: 52, bottom: 292 };
const SECONDS = { least: -2, most: 2 };

/** In an image, the colour scheme is that of the page around it. */
const STYLE =
  "<style>svg{fill:#222}.grid{stroke:#ddd}@media(prefers-color-scheme:dark){svg{fill:#ddd}.grid{stroke:#444}}</style>";

export function logLogPlot({ name, field, peer, rows }: Outcome): string {
  const [least, most] = [
    Math.floor(Math.log10(abscissa(rows[0]))),
    Math.ceil(Math.log10(abscissa(rows[rows.length - 1]))),
  ];
  const x = (power: number): number =>
    Math.round(AREA.left + ((power - least) / (most - least)) * (AREA.right - AREA.left));
  const y = (power: number): number =>
    Math.round(
      AREA.bottom - (Math.max(0, power - SECONDS.least) / (SECONDS.most - SECONDS.least)) * (AREA.bottom - AREA.top),
    );
  const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, n) => from + n);
  const grid = [
    ...range(least, most).map(
      (k) =>
        `<path d="M${x(k)} ${AREA.top}V${AREA.bottom}" class="grid"/><text x="${x(k)}" y="${AREA.bottom + 20}" text-anchor="middle">10<tspan dy="-6" font-size="10">${k}</tspan></text>`,
    ),
    ...range(SECONDS.least, SECONDS.most).map(
      (k) =>
        `<path d="M${AREA.left} ${y(k)}H${AREA.right}" class="grid"/><text x="${AREA.left - 8}" y="${y(k) + 4}" text-anchor="end">${Number(`1e${k}`)} s</text>`,
    ),
  ];
  const rivals = [
    { key: "approx", label: "unibranch", colour: "#2f86d2" },
    { key: "arnp", label: "ARNP", colour: "#2f9e57" },
    { key: "peer", label: peer && `${systemOf(peer)} ${peer}`, colour: "#dd5145" },
  ] as const;
  const curves = rivals
    .map(({ key, ...style }) => ({
      ...style,
      points: rows.flatMap((row) => {
        const run = row[key];
        return typeof run === "object" ? [[x(Math.log10(abscissa(row))), y(Math.log10(run.seconds))]] : [];
      }),
    }))
    .filter(({ points }) => points.length > 0)
    .map(({ label, colour, points }, n) =>
      [
        `<g fill="${colour}"><polyline points="${points.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
        ...[...points, [AREA.left + 4 + 160 * n, 37]].map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5"/>`),
        `<text x="${AREA.left + 14 + 160 * n}" y="41">${label}</text></g>`,
      ].join(""),
    );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    STYLE,
    `<title>Time against ${hasDelta(rows) ? "v(Δ)" : "size"} on ${name}</title>`,
    `<text x="${AREA.left}" y="20" font-weight="bold">${name.replace(/-.*/, "")} over ${field}</text>`,
    `<text x="${(AREA.left + AREA.right) / 2}" y="${HEIGHT - 8}" text-anchor="middle">${hasDelta(rows) ? "v(Δ) = val Res(F, ∂F/∂y)" : "size"}</text>`,
    ...grid,
    ...curves,
    "</svg>\n",
  ].join("\n");
}
