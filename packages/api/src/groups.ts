/** The commands by what the user has in hand. The help, the playground's menu and the manual all go by these. */
import type { Command } from "./table.ts";

export interface Group {
  readonly title: string;
  /** Completes the title. */
  readonly subject: string;
  /** A command may serve two groups. */
  readonly commands: readonly Command[];
}

export const GROUPS: readonly Group[] = [
  {
    title: "A fibre",
    subject: "a polynomial in y over K[[x]] or a p-adic field",
    commands: ["analyze", "irreducible", "balanced", "factor", "verify"],
  },
  {
    title: "A germ",
    subject: "a curve near one point",
    commands: ["germ", "equisingular", "intersect", "equation", "family"],
  },
  {
    title: "A curve",
    subject: "a whole plane curve, and the functions on it",
    commands: [
      "curve",
      "genus",
      "components",
      "parametrize",
      "model",
      "places",
      "divisor",
      "riemann-roch",
      "differentials",
      "zeta",
    ],
  },
  {
    title: "A number field",
    subject: "a polynomial in one variable, over Q or a p-adic field",
    commands: ["basis", "places", "divisor", "local-field", "isomorphic", "clusters"],
  },
  {
    title: "A series",
    subject: "the roots of an equation, or a generating function",
    commands: ["puiseux", "terms", "recurrence", "asymptotics"],
  },
];
