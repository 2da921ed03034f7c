/** A picture of real points as plain data, from which it can be drawn in any window. */
import { SQUARE } from "./axes.ts";
import { branchesPanel, type Sketch } from "./branches.ts";
import { curvePanel, type Sight } from "./curve.ts";
import type { Frame } from "./framing.ts";
import type { RealCurve } from "./plottable.ts";
import type { Panel } from "./scene.ts";

/** What the picture of a member of a family, or of one of two polynomials, says beside its own. */
export type Heading = Partial<Pick<Panel, "name" | "title" | "subject" | "caption">>;

export type View = Frame & { readonly heading?: Heading } & (
    | { readonly sketch: Sketch }
    | { readonly curve: RealCurve; readonly variables: readonly string[] }
  );

export type Viewed = Panel & { readonly view?: View };

export const curveView = (curve: RealCurve, variables: readonly string[] = ["x", "y"]): View => ({
  curve,
  variables,
  window: curve.window,
  box: SQUARE,
});

export function headed(panel: Viewed, heading: Heading = {}): Viewed {
  const { caption = [] } = heading;
  return {
    ...panel,
    ...heading,
    caption: [...caption, ...panel.caption],
    ...(panel.view && { view: { ...panel.view, heading } }),
  };
}

/** In its own window, or in another. A curve keeps the arcs that it has, unless it is given those of that window. */
export function viewPanel(view: View, sight: Partial<Sight> = {}): Viewed {
  const { window = view.window } = sight;
  const panel =
    "curve" in view
      ? curvePanel(view.curve, view.variables, { ...view.curve, ...sight })
      : branchesPanel(view.sketch, { window, box: view.box });
  return headed({ ...panel, view }, view.heading);
}
