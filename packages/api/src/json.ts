/** JSON text of results, whose trees may be deeper than the call stack. */

/** Text that is ready, or an array or object that is still to be opened. */
type Piece = string | object;

const pieceOf = (value: unknown): Piece =>
  typeof value === "object" && value !== null ? value : (JSON.stringify(value) ?? "null");

function opened(value: object): Piece[] {
  if (Array.isArray(value)) return ["[", ...value.flatMap((item, n) => [n > 0 ? "," : "", pieceOf(item)]), "]"];
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return [
    "{",
    ...members.flatMap(([key, item], n) => [`${n > 0 ? "," : ""}${JSON.stringify(key)}:`, pieceOf(item)]),
    "}",
  ];
}

function withoutRecursion(value: unknown): string {
  const text: string[] = [];
  const pending = [pieceOf(value)];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") text.push(piece);
    else for (const next of opened(piece).reverse()) pending.push(next);
  }
  return text.join("");
}

/** `JSON.stringify` for plain data of any depth. What is too deep for that is not indented: its margins would be huge. */
export function stringify(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch (error) {
    // Engines differ on the class of an overflow, but agree on that of a circle or a bigint.
    if (error instanceof TypeError) throw error;
    return withoutRecursion(value);
  }
}
