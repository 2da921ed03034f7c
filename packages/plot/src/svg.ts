/**
 * SVG as strings. Only presentation attributes are used, with no style sheet and no ids, so that converters to PDF read
 * the pictures, and any number of them can share a page. All text passes through `escaped`.
 */
import { GREEK, INDEXED, type Mark, rounded } from "./scene.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Markup is escaped, and what XML forbids or what reorders text is replaced. */
export function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `children` is markup. */
export function element(name: string, attributes: Attributes, children = ""): string {
  const listed = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value = ""]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`)
    .join("");
  return children ? `<${name}${listed}>${children}</${name}>` : `<${name}${listed}/>`;
}

const TOKEN = /\^(?:\(([^()]*)\)|(-?\d+))|([A-Za-z]+)(?:_(\w+)|(\d+))?|[^A-Za-z^]+|\^/g;

/** A plain expression, with italic letters, and with exponents and indices off the line. */
function typeset(formula: string, size: number): string {
  const signs = (text: string): string => escaped(text.replaceAll("-", "−").replaceAll("*", "\u200a"));
  // Not every viewer knows baseline-shift. The way back to the line needs a character to hold it.
  const shifted = (text: string, ems: number): string =>
    element("tspan", { dy: ems * size, "font-size": 0.72 * size }, signs(text)) +
    element("tspan", { dy: -ems * size }, "\u200b");
  const [, initial, sharp, subscript] = INDEXED.exec(formula) ?? [];
  if (initial)
    return (
      element("tspan", { "font-style": "italic" }, initial) +
      (sharp && shifted(sharp, -0.38)) +
      shifted(subscript, 0.22)
    );
  const grouped = formula.replace(/(?<![\w^])\d+\/\d+(?=\*)/g, "($&)");
  return grouped.replace(TOKEN, (token, bracketed?: string, bare?: string, name?: string, ...indices: string[]) => {
    if (name === undefined) return bracketed || bare ? shifted(bracketed || bare || "", -0.38) : signs(token);
    const index = indices[0] ?? indices[1];
    const letter = GREEK.get(name) ?? name;
    return (
      (letter.length === 1 ? element("tspan", { "font-style": "italic" }, letter) : name) +
      (index ? shifted(index, 0.22) : "")
    );
  });
}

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
      const parts = text.split("$").map((part, n) => (n % 2 === 1 ? typeset(part, size) : escaped(part)));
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
