/** What the user has typed, and the request that it stands for. The entries follow from the table of commands. */
import { commandNamed, DEFAULT_COMMAND, KEYS } from "@unibranch/api/internal";

/** The text of each entry, by its key. A box that is ticked holds "true". */
export type Form = Record<string, string>;

export const EMPTY: Form = {
  ...Object.fromEntries(Object.keys(KEYS).map((key) => [key, ""])),
  command: DEFAULT_COMMAND,
};

/** A request, as it would be typed. */
export function formOf(request: object): Form {
  const entries = Object.entries(request).filter(([, value]) => value !== undefined && value !== false);
  return { ...EMPTY, ...Object.fromEntries(entries.map(([key, value]) => [key, `${value}`])) };
}

export interface Control {
  readonly key: string;
  readonly kind: string;
  readonly label: string;
  readonly placeholder?: string;
  readonly hints?: readonly string[];
}

export function controlsOf({ command }: Form, part?: "operands" | "options"): Control[] {
  const declared = commandNamed(command);
  const options = Object.entries(part ? declared[part] : { ...declared.operands, ...declared.options });
  return options.flatMap(([key, { type, form }]) => (form ? [{ key, kind: type.kind, ...form }] : []));
}

/** The entries that are filled in, and that the command takes. */
export function entriesOf(form: Form): [string, string][] {
  const keys = controlsOf(form).map(({ key }) => key);
  return ["command", ...keys].filter((key) => form[key].trim() !== "").map((key) => [key, form[key]]);
}

export function requestOf(form: Form): Record<string, unknown> {
  const read = (kind: string, text: string): unknown =>
    kind === "text" ? text : kind === "switch" ? text === "true" : Number(text);
  const kinds = new Map(controlsOf(form).map(({ key, kind }) => [key, kind]));
  return Object.fromEntries(entriesOf(form).map(([key, text]) => [key, read(kinds.get(key) ?? "text", text)]));
}

/** Turns to another command. An entry keeps its text, unless it is a box to tick for one command and not for the other. */
export function turnTo(form: Form, command: string): void {
  for (const { key, kind } of controlsOf({ command }))
    if ((kind === "switch") !== (form[key] === "true") && KEYS[key].type.kind === "switch") form[key] = "";
  form.command = command;
}
