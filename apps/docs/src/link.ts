/**
 * The shareable link: `#v=1&command=…&poly=…`, in the fragment, which no server sees. Links end up in papers, so every
 * version that was ever written must stay readable, and a change of meaning needs a new number.
 */
import { COMMANDS } from "@unibranch/api/internal";
import { EMPTY, entriesOf, type Form } from "./form.ts";

const VERSION = "1";

export function linkOf(form: Form): string {
  // Mail and chat programs end a link at an asterisk, or take it for emphasis.
  return `#${new URLSearchParams([["v", VERSION], ...entriesOf(form)])}`.replaceAll("*", "%2A");
}

/** The form in a fragment, or why it cannot be read, or nothing if the fragment is no link of ours. */
export function readLink(fragment: string): Form | string | undefined {
  const entries = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!entries.has("v")) return undefined;
  if (entries.get("v") !== VERSION) return "This link was made by a later version of the playground.";
  const form = Object.fromEntries(Object.entries(EMPTY).map(([key, value]) => [key, entries.get(key) ?? value]));
  return COMMANDS.has(form.command) ? form : "This link names a command that does not exist.";
}
