/** XML as strings. All text passes through `escaped`. */

export const rounded = (n: number): string => String(Math.round(100 * n) / 100);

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
