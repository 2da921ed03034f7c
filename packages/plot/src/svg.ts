/**
 * SVG as strings. Only presentation attributes are used, with no style sheet and no ids, so that converters to PDF read
 * the pictures, and any number of them can share a page. All text passes through `escaped`.
 */
import { element, escaped, rounded, svgOf } from "@unibranch/formula/internal";
import type { Mark } from "./scene.ts";

export function markupOf(mark: Mark): string {
  switch (mark.kind) {
    case "line": {
      const { colour = "currentColor", width, opacity, dashes, shape } = mark;
      const all = mark.points.map((point) => point.map(rounded).join(","));
      if (shape === "area")
        return element("polyline", { points: all.join(" "), fill: colour, "fill-opacity": opacity });
      const course = shape === "cubic" ? { d: `M ${all[0]} C ${all.slice(1).join(" ")}` } : { points: all.join(" ") };
      const stroke = { "stroke-width": width, "stroke-opacity": opacity, "stroke-dasharray": dashes?.join(" ") };
      return element(shape === "cubic" ? "path" : "polyline", { ...course, fill: "none", stroke: colour, ...stroke });
    }
    case "dot": {
      const [{ radius: r, shape, colour }, [cx, cy]] = [mark, mark.at];
      if (shape === "square")
        return element("rect", { x: cx - r, y: cy - r, width: 2 * r, height: 2 * r, fill: colour });
      const paint = shape === "ring" ? { fill: "none", stroke: colour ?? "currentColor" } : { fill: colour };
      return element("circle", { cx, cy, r, ...paint });
    }
    case "label": {
      const [{ text, size, anchor, colour, isBold }, [x, y]] = [mark, mark.at];
      const parts = text.map((part) => (typeof part === "string" ? escaped(part) : svgOf(part, size)));
      const style = { "text-anchor": anchor, fill: colour, "font-weight": isBold ? "bold" : undefined };
      return element("text", { x, y, "font-size": size, ...style }, parts.join(""));
    }
    case "window": {
      const { left: x, top: y, right, bottom } = mark.box;
      const [width, height] = [right - x, bottom - y];
      const frame = { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` };
      return element("svg", frame, mark.marks.map(markupOf).join(""));
    }
  }
}
