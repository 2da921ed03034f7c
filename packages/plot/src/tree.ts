/**
 * The Eggers–Wall tree, from its root on the left to an arrow for each branch. Nodes are evenly spaced, whatever their
 * exponents. Alike limbs are drawn one by one where there is room, and otherwise once, with their number.
 */
import { clipped, type Sentence } from "@unibranch/formula/internal";
import { branchCount, inTurn, MOST_APART, paletteOf } from "./colours.ts";
import { centred, widthOf } from "./measure.ts";
import type { Branches, Limb } from "./plottable.ts";
import {
  dot,
  label,
  type Mark,
  PANEL_HEIGHT,
  PANEL_WIDTH,
  type Panel,
  type Position,
  polyline,
  type Stroke,
} from "./scene.ts";

/** Beyond these, a subtree is replaced by its number of branches. */
const MOST = { rows: 16, depth: 14 };
/** Follows an exponent that is not the order at which roots part. */
const WILD = "†";
const [SIZE, MARGIN, BEND, NAME_LENGTH] = [12, 22, 22, 30];
/** Between two rows: the least holds an index under the one, and an exponent over the other. */
const PITCH = { least: 38, most: 64 };

/** A limb as it is drawn: it ends in a fork, or else in the row of a leaf or of an elided subtree. */
interface Twig {
  readonly count: number;
  readonly index?: number;
  readonly text: string;
  readonly isWild?: boolean;
  readonly colour?: string;
  readonly twigs: readonly Twig[];
  readonly row: number;
  readonly depth: number;
}

export function nameOf(group: Branches | undefined): string {
  if (group === undefined) return "";
  if (group.characteristic === undefined) return `⟨${group.semigroup.join(", ")}⟩`;
  const [e, ...exponents] = group.characteristic;
  return exponents.length === 0 ? `(${e})` : `(${e}; ${exponents.join(", ")})`;
}

function arrange(root: Limb, groups: readonly Branches[]): { trunk: Twig; ends: Twig[] } {
  const apart = branchCount([root]) <= MOST_APART;
  const ends: Twig[] = [];
  const nextColour = inTurn(paletteOf(root));
  const end = (twig: Omit<Twig, "twigs" | "row">): Twig => {
    ends.push({ ...twig, twigs: [], row: ends.length });
    return ends[ends.length - 1];
  };
  const elided = (limbs: readonly Limb[], depth: number): Twig => {
    const count = branchCount(limbs);
    return end({ count: 1, depth, text: `… ${count} ${count === 1 ? "branch" : "branches"}` });
  };
  const grow = (limb: Limb, depth: number): Twig => {
    const { count, index, node, branch = -1 } = limb;
    if (node === undefined) {
      return end({
        count,
        index,
        depth,
        text: clipped(nameOf(groups[branch]), NAME_LENGTH),
        colour: nextColour(branch),
      });
    }
    if (depth >= MOST.depth) return elided([limb], depth);
    const limbs = apart
      ? node.limbs.flatMap((next) => new Array<Limb>(next.count).fill({ ...next, count: 1 }))
      : node.limbs;
    const twigs: Twig[] = [];
    for (const [n, next] of limbs.entries()) {
      const isFull = ends.length >= MOST.rows && n < limbs.length - 1;
      twigs.push(isFull ? elided(limbs.slice(n), depth + 1) : grow(next, depth + 1));
      if (isFull) break;
    }
    const text = node.wild ? `${node.exponent}${WILD}` : node.exponent;
    return {
      count,
      index,
      depth,
      text,
      isWild: node.wild,
      twigs,
      row: (twigs[0].row + twigs[twigs.length - 1].row) / 2,
    };
  };
  // Branches that part at once do so at the root itself.
  return { trunk: grow(root, root.node?.exponent === "0" ? 0 : 1), ends };
}

function hasWildNode({ isWild, twigs }: Twig): boolean {
  return isWild || twigs.some(hasWildNode);
}

const noteOf = ({ count, index }: Twig): string => (count > 1 ? `${index} (×${count})` : `${index}`);

/** Of the labels along the limbs, which must fit between a bend and the next node. */
function widestLabel(twig: Twig): number {
  const own = [twig.index === undefined ? "" : noteOf(twig), twig.twigs.length > 0 ? twig.text : ""];
  return Math.max(...own.map((text) => widthOf(text, SIZE)), ...twig.twigs.map(widestLabel));
}

export function treePanel(root: Limb, groups: readonly Branches[], title: Sentence, coordinates?: Sentence): Panel {
  const { trunk, ends } = arrange(root, groups);
  const columns = Math.max(...ends.map(({ depth }) => depth));
  const names = Math.max(...ends.map(({ text }) => widthOf(text, SIZE))) + 10;
  const column = Math.max((PANEL_WIDTH - 2 * MARGIN - names) / columns, BEND + widestLabel(trunk) + 12);
  const pitch = Math.min(PITCH.most, Math.max(PITCH.least, (PANEL_HEIGHT - MARGIN) / ends.length));
  const placeOf = ({ row, depth, twigs }: Twig): Position => [
    column * (twigs.length === 0 ? columns : depth),
    pitch * row,
  ];

  const parts: Mark[] = [];
  const stroke = (style: Stroke, ...points: Position[]): void => {
    parts.push(polyline(points, { width: style.colour ? 2.25 : 1.5, ...style }));
  };
  const node = ([x, y]: Position, exponent: string): void => {
    parts.push(dot([x, y], 3.6), label([x - 1, y - 9], exponent, SIZE, { anchor: "end" }));
  };
  const draw = (twig: Twig, [x0, y0]: Position): void => {
    const { index, text, twigs, colour } = twig;
    const [x, y] = placeOf(twig);
    if (x > x0) {
      stroke(index === undefined ? { dashes: [3, 4] } : { colour }, [x0, y0], [x0 + BEND, y], [x, y]);
      const middle: Position = [(x0 + BEND + x - 6) / 2, y + 15];
      if (index !== undefined) parts.push(label(middle, noteOf(twig), SIZE, { anchor: "middle" }));
    }
    for (const next of twigs) draw(next, [x, y]);
    if (twigs.length > 0) node([x, y], text);
    else {
      if (index !== undefined) stroke({ colour }, [x - 7, y - 4], [x, y], [x - 7, y + 4]);
      parts.push(label([x + 8, y + 4], text, SIZE, { colour }));
    }
  };
  const origin: Position = [0, placeOf(trunk)[1]];
  draw(trunk, origin);
  if (trunk.depth > 0) node(origin, "0");
  const isWild = groups.some(({ characteristic }) => characteristic === undefined);
  return {
    name: "eggers-wall-tree",
    title,
    caption: [
      "exponents at the nodes, indices under the limbs",
      ...(hasWildNode(trunk) ? [`${WILD} wild: not an order at which roots part`] : []),
      ...(groups.length > 0 ? [`at each arrow, the characteristic${isWild ? " or ⟨semigroup⟩" : " of a branch"}`] : []),
      ...(coordinates ? [coordinates] : []),
    ],
    ...centred(parts),
  };
}
