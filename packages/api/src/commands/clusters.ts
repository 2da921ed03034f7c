import type { Context } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { atMost, Chart, line, math } from "@unibranch/formula/internal";
import { clustersOf } from "@unibranch/places";
import type { Face, Question } from "../command.ts";
import type { ClusterDescription } from "../describe/valuations.ts";
import { counted, type Document, detailed, table } from "../document/model.ts";
import { about, letter } from "../document/phrases.ts";
import { PADIC } from "../ground.ts";
import { readOneOverLocalField } from "../local.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import type { Input, Problem } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

/** The text lists so many. The JSON has all. */
const MOST_LISTED = 40;

export interface ClustersResult {
  readonly command: "clusters";
  readonly input: Input;
  /** The number of roots. */
  readonly degree: number;
  /** The whole set first. Each is followed by those inside it. */
  readonly clusters: readonly ClusterDescription[];
}

export const CLUSTERS: Question<PolynomialRequest, ClustersResult> = {
  name: "clusters",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [PADIC],
  read: readOneOverLocalField,
  answer,
};

export const CLUSTERS_FACE: Face<PolynomialRequest, ClustersResult> = {
  summary: "the cluster picture of the roots of a p-adic polynomial",
  question: "Cluster picture",
  examples: {
    "Twins and a triple": { poly: "(y^2 - 7^3)*((y - 1)^3 - 7^2)*(y - 2)", field: "Qp7" },
    "Wild clusters": { poly: "y^8 + 2", field: "Qp2" },
  },
  document,
  illustrate: (_problem, { input, clusters }) => ({ input, clusters, omitted: [] }),
};

function answer([problem]: readonly Problem[], _request: PolynomialRequest, context: Context): ClustersResult {
  const found = namingRepeatedFactor(problem, () => clustersOf(problem.source, context), context);
  const clusters = found.map(({ size, depth, parent }) => ({
    size,
    depth: rationals.format(depth),
    ...(parent !== undefined && { parent, relativeDepth: rationals.format(rationals.sub(depth, found[parent].depth)) }),
  }));
  return { command: "clusters", input: problem.input, degree: problem.source.degree, clusters };
}

function document({ input, degree, clusters }: ClustersResult): Document {
  const F = letter(input, "F");
  if (clusters.length === 0) return about(input, [line`${F} has one root, and so no cluster.`]);
  const rows = clusters
    .slice(0, atMost(MOST_LISTED))
    .map(({ size, depth, parent, relativeDepth }, n) => [
      line`${n + 1}`,
      line`${size}`,
      [math(depth)],
      parent === undefined ? [] : line`${parent + 1}`,
      relativeDepth === undefined ? [] : [math(relativeDepth)],
    ]);
  const head = ["cluster", "roots", "depth", "inside", "relative depth"].map((title) => [title]);
  return about(input, [
    detailed(
      line`The ${degree} roots of ${F} form ${counted(clusters.length, "cluster")}, where ${new Chart(input).uniformiser} has valuation 1:`,
      [
        table(rows, head),
        clusters.length > atMost(MOST_LISTED) && line`The JSON has the other ${clusters.length - MOST_LISTED}.`,
      ],
    ),
  ]);
}
