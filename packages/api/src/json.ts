/** JSON text of results, whose trees may be deeper than the call stack. */

/** An array or an object that is being written. Only an object has `keys`. */
interface Frame {
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
  next: number;
}

const isComposite = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Whether the engine can write it at once, since it is no deeper than this. */
function isShallow(value: unknown, depth: number): boolean {
  if (!isComposite(value)) return true;
  return depth > 0 && (Array.isArray(value) ? value : Object.values(value)).every((item) => isShallow(item, depth - 1));
}

function withoutRecursion(root: unknown): string {
  const [text, stack]: [string[], Frame[]] = [[], []];
  const open = (value: unknown): void => {
    if (!isComposite(value) || isShallow(value, 4)) return void text.push(JSON.stringify(value) ?? "null");
    const members = Array.isArray(value) ? undefined : Object.entries(value).filter(([, item]) => item !== undefined);
    text.push(members ? "{" : "[");
    stack.push({
      keys: members?.map(([key]) => key),
      values: members?.map(([, item]) => item) ?? (value as unknown[]),
      next: 0,
    });
  };
  open(root);
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { keys, values, next } = frame;
    if (frame.next++ === values.length) {
      text.push(keys ? "}" : "]");
      stack.pop();
      continue;
    }
    text.push(`${next > 0 ? "," : ""}${keys ? `${JSON.stringify(keys[next])}:` : ""}`);
    open(values[next]);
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
