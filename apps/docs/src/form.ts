/** What the user has typed, and the request that it stands for. */
import type { Command } from "@unibranch/api";

export const OPTIONS = ["other", "at", "precision", "order", "vars"] as const;
export type Option = (typeof OPTIONS)[number];

export type Form = { command: Command; poly: string; field: string } & Record<Option, string>;

export const EMPTY: Form = {
  command: "analyze",
  poly: "",
  field: "",
  other: "",
  at: "",
  precision: "",
  order: "",
  vars: "",
};

export const COMMANDS: Record<Command, { readonly question: string; readonly options: readonly Option[] }> = {
  analyze: { question: "Factors and branches", options: ["at", "vars"] },
  germ: { question: "The singularity at a point", options: ["at", "vars"] },
  irreducible: { question: "Is it irreducible?", options: ["at", "vars"] },
  balanced: { question: "Is it balanced?", options: ["at", "vars"] },
  factor: { question: "Factors, to a precision", options: ["precision", "at", "vars"] },
  puiseux: { question: "Puiseux series", options: ["order", "at", "vars"] },
  equisingular: { question: "Are two germs equisingular?", options: ["other", "at", "vars"] },
  curve: { question: "Singular points and genus", options: ["vars"] },
};

/** The entries that are filled in, and that the command takes. */
export function entriesOf(form: Form): [keyof Form, string][] {
  const keys = ["command", "poly", "field", ...COMMANDS[form.command].options] as const;
  return keys.filter((key) => form[key].trim() !== "").map((key) => [key, form[key]]);
}

export function requestOf(form: Form): Record<string, unknown> {
  const isCount = (key: string): boolean => key === "precision" || key === "order";
  return Object.fromEntries(entriesOf(form).map(([key, text]) => [key, isCount(key) ? Number(text) : text]));
}
