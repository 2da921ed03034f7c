/**
 * What was typed and not yet asked, under the link of the answer that was then shown. It is in the tab's storage, since
 * VitePress overwrites the state of a history entry when it leaves it.
 */
import { COMMANDS } from "@unibranch/api/internal";
import { EMPTY, type Form } from "./form.ts";

const PREFIX = "unibranch:";

/** Stands in where the storage is forbidden or full, and lasts until the site is left. */
const memory = new Map<string, string | undefined>();

function read(key: string): string | undefined {
  try {
    return memory.has(key) ? memory.get(key) : (sessionStorage.getItem(PREFIX + key) ?? undefined);
  } catch {
    return undefined;
  }
}

function write(key: string, value?: string): void {
  try {
    if (value === undefined) sessionStorage.removeItem(PREFIX + key);
    else sessionStorage.setItem(PREFIX + key, value);
    memory.delete(key);
  } catch {
    memory.set(key, value);
  }
}

export function keepDraft(link: string, draft?: Form): void {
  write(`draft${link}`, draft && `${new URLSearchParams(draft)}`);
}

export function draftAt(link: string): Form | undefined {
  const kept = read(`draft${link}`);
  const draft = { ...EMPTY, ...Object.fromEntries(new URLSearchParams(kept)) };
  return kept !== undefined && COMMANDS.has(draft.command) ? draft : undefined;
}

/** The link at which the playground was last seen, for a return by the site's menu. */
export const lastLink = { get: (): string => read("last") ?? "", set: (link: string): void => write("last", link) };
