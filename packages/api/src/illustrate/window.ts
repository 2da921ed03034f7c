/** A real curve in another window than its own. */
import type { Context } from "@unibranch/core";
import { arcsIn, type Course, commonWindow } from "@unibranch/curves/internal";
import { gather, type Illustration } from "./illustration.ts";

export type { Course };

type Drawn = NonNullable<Illustration["realCurves"]>[number];
type Sight = Pick<Drawn, "window" | "arcs" | "otherArcs">;

/** By the arcs that were swept from them. They hold long integers, and an illustration must stay JSON. */
const COURSES = new WeakMap<Drawn["arcs"], readonly Course[]>();

/** A member that would shrink more than this in the window of its family keeps its own. */
const MOST_SHRINKING = 12;

export function setAside({ courses, ...drawn }: Drawn & { courses: readonly Course[] }): Drawn {
  COURSES.set(drawn.arcs, courses);
  return drawn;
}

/** What `sweptIn` needs, as data that can be sent to a worker. Requires a curve that `illustrate` made. */
export const coursesOf = ({ arcs }: Pick<Drawn, "arcs">): readonly Course[] => COURSES.get(arcs) ?? [];

/** @throws LimitError if the window is too small or too large for the curve. */
export function sweptIn(courses: readonly Course[], window: Drawn["window"], context: Context): Sight {
  const [arcs, otherArcs] = courses.map((course) => arcsIn(course, window, context));
  return { window, arcs, ...(otherArcs && { otherArcs }) };
}

/** The members of a family, in a window that holds each one's own. */
export function inOneWindow<T extends Illustration>(members: readonly T[], context: Context): T[] {
  const curves = members.flatMap(({ realCurves = [] }) => realCurves);
  const isSeen = ({ arcs, points }: Drawn): boolean => arcs.length + points.length > 0;
  if (!curves.some(isSeen)) return [...members];
  const window = commonWindow(curves.filter(isSeen).map((curve) => curve.window));
  const isLost = (curve: Drawn): boolean =>
    curve.window.some(([low, high], n) => MOST_SHRINKING * (high - low) < window[n][1] - window[n][0]);
  return members.map((member) => {
    const [curve] = member.realCurves ?? [];
    if (!curve || `${curve.window}` === `${window}`) return member;
    const courses = coursesOf(curve);
    const move = (): Partial<Illustration> | string =>
      isSeen(curve) && isLost(curve)
        ? "the curve would be too small to see in it"
        : { realCurves: [setAside({ ...curve, ...sweptIn(courses, window, context), courses })] };
    const moved = gather(member.input, [["common window", move]], context);
    return { ...member, ...moved, omitted: [...member.omitted, ...moved.omitted] };
  });
}
