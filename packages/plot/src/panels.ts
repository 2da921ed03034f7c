/** From a result to its panels. */

import { InputError } from "@unibranch/core";
import { brackets, Chart, clipped, fitted, line, readMarked } from "@unibranch/formula/internal";
import { type Sketch, sketchOf } from "./branches.ts";
import { clustersPanel, MOST_CLUSTERS } from "./clusters.ts";
import { paletteOf } from "./colours.ts";
import { frameOf } from "./framing.ts";
import { MOST_SPOTS } from "./layout.ts";
import type { Embedding, Member, Plottable } from "./plottable.ts";
import { explainedPanel, isFirstLevel, jacobianPanel, polygonPanel, typedPolygonPanel } from "./polygon.ts";
import { dualGraphPanel, enriquesPanel } from "./resolution.ts";
import type { Panel } from "./scene.ts";
import { treePanel } from "./tree.ts";
import { valuationsPanel } from "./valuations.ts";
import { curveView, headed, type View, type Viewed, viewPanel } from "./view.ts";

/** Of each kind of picture. */
const MOST_PANELS = 12;

const realOf = ({ numeric = [] }: Plottable): Embedding[] => numeric.filter(({ realBranches }) => realBranches);

/** In one window. */
function branchesViews(sketches: readonly Sketch[]): View[] {
  if (sketches.length === 0) return [];
  const { window, box } = frameOf(sketches);
  return sketches.map((sketch) => ({ sketch, window, box }));
}

/** The first picture of each member of a family, under the value of the parameter. */
function memberPanels(members: readonly Member[], notes: string[]): Viewed[] {
  const germs = members.filter((member) => realOf(member).length > 0);
  const views = branchesViews(germs.map((member) => sketchOf(realOf(member)[0], member)));
  return members.flatMap((member) => {
    const { value, isGeneric, summary, summaryParts = readMarked(summary), omitted = [] } = member;
    const view = views[germs.indexOf(member)];
    const { panels, notes: reasons } = view ? { panels: [viewPanel(view)], notes: omitted } : panelsOf(member);
    notes.push(...reasons.map((reason) => `At ${value}: ${reason.replace(/^No/, "no")}`));
    const title = line`${isGeneric ? "Generic" : "Special"}${value ? line`: ${fitted(value, 32)}` : ""}`;
    return panels
      .slice(0, 1)
      .map((panel) =>
        headed(panel, { name: "member", title, caption: [summaryParts, ...(panel.view ? [] : [panel.title])] }),
      );
  });
}

/** The panels of a result, and a sentence for each thing that is left out. */
export function panelsOf(result: Plottable): { panels: Viewed[]; notes: string[] } {
  if (typeof result !== "object" || result === null) throw new InputError("expected the result of a command");
  const { steps = [], tree, branches = [], singularPoints = [], omitted = [] } = result;
  const {
    realCurves = [],
    members = [],
    polygon,
    types = [],
    clusters = [],
    explanation = [],
    jacobianPolygon = [],
  } = result;
  const chart = new Chart(result.input, result.chart);
  const notes = [...omitted];
  const some = <T>(items: readonly T[], kind: string): readonly T[] => {
    if (items.length <= MOST_PANELS) return items;
    notes.push(`Of ${items.length} ${kind}, the first ${MOST_PANELS - 1} and the last are drawn.`);
    return [...items.slice(0, MOST_PANELS - 1), ...items.slice(-1)];
  };
  const { resolution, infinitelyNear = [], name = "F" } = result;
  const unlessCrowded = (kind: string, panel: Panel | undefined): Panel[] => {
    if (panel === undefined)
      notes.push(`No ${kind}: it has over ${MOST_SPOTS} vertices, even with its chains shortened.`);
    return panel ? [panel] : [];
  };
  if (clusters.length > MOST_CLUSTERS) notes.push(`No cluster picture: it has over ${MOST_CLUSTERS} clusters.`);
  const palette = paletteOf(tree);
  const isReal = (member: Member): boolean => realOf(member).length + (member.realCurves?.length ?? 0) > 0;
  const trees = members.filter((member) => !isReal(member));
  const panels = [
    ...memberPanels([...some(members.filter(isReal), "members"), ...some(trees, "trees of members")], notes),
    ...some(realCurves, "real embeddings").map((curve) => viewPanel(curveView(curve, result.input?.variables))),
    ...some(realOf(result), "real embeddings").map((real) => viewPanel(branchesViews([sketchOf(real, result)])[0])),
    ...(tree ? [treePanel(tree, branches, ["Eggers–Wall tree"], chart.branchCoordinates)] : []),
    ...(types.length > 0 ? [valuationsPanel(types)] : []),
    ...(clusters.length > 0 && clusters.length <= MOST_CLUSTERS ? [clustersPanel(clusters)] : []),
    ...(resolution?.vertices.length
      ? unlessCrowded("dual graph", dualGraphPanel(resolution, infinitelyNear, palette, name))
      : []),
    ...(infinitelyNear.length > 0 ? unlessCrowded("Enriques diagram", enriquesPanel(infinitelyNear, palette)) : []),
    ...some(singularPoints, "singular points").map((point) =>
      treePanel(point.tree, point.branches, line`Tree at ${brackets(clipped(point.coordinates.join(" : "), 28))}`),
    ),
    ...(jacobianPolygon.length > 1 ? [jacobianPanel(jacobianPolygon)] : []),
    ...explanation.filter((step) => step.kind === "polygon").map(explainedPanel),
    ...(polygon && !isFirstLevel(polygon, steps[0], chart) ? [typedPolygonPanel(polygon, chart)] : []),
    ...some(steps, "Newton polygons").map((step) => polygonPanel(step, chart, name)),
  ];
  return { panels: result.isCompared ? panels.map((panel) => headed(panel, { subject: name })) : panels, notes };
}
