/** An error as the form shows it: in the form's own words, and at the field and the place that caused it. */
import { Context, typedError, UnibranchError } from "@unibranch/api";
import { study } from "@unibranch/api/internal";
import { controlsOf, type Form, requestOf } from "./form.ts";
import { reworded } from "./wording.ts";

export interface Fault {
  readonly message: string;
  /** The field to mend, if one is to blame. */
  readonly key?: string;
  /** The text around the place, with the token there in the middle. */
  readonly excerpt?: readonly [before: string, token: string, after: string];
  /** Where the token is in the field, unless reading has respelt the text around it. */
  readonly offset?: number;
  /** Present if it is about what is typed, which was not asked. */
  readonly isAboutDraft?: true;
}

/** The reader ends a message with the line of the input and a caret. */
const POINTED =
  /^(?<words>.*?)(?: \(line (?<line>\d+), column (?<column>\d+)\))?\n {2}(?<text>[^\n]*)\n {2}(?<indent> *)\^$/s;

const SUBJECTS: Readonly<Partial<Record<string, RegExp>>> = {
  other: /the second (?:curve|germ)/,
  poly: /the polynomial|the input/,
  at: /the point/,
  primes: /not a prime/,
  root: /\bbegins? with/,
};

/** In seconds, for each trial reading. */
const PATIENCE = 0.5;

function readingError(form: Form): string | undefined {
  try {
    study(requestOf(form), new Context({ timeout: PATIENCE }));
  } catch (error) {
    return error instanceof UnibranchError && error.code !== "limit" ? error.message : undefined;
  }
}

/** Errors do not name their field, so this finds the one without which the reading no longer fails in that way. */
function culprit(form: Form, message: string): string | undefined {
  const [first, second] = controlsOf(form, "operands").map(({ key }) => key);
  if (readingError(form) !== message) return undefined;
  const matters = (change: Form): boolean => readingError({ ...form, ...change }) !== message;
  // The later options are read in terms of the field and the variables, so these are tried last.
  const options = controlsOf(form, "options").reverse();
  const option = options.find(({ key }) => form[key].trim() !== "" && matters({ [key]: "" }));
  return option?.key ?? (second && matters({ [second]: form[first] }) ? second : first);
}

/** For an error that comes after the reading: the field that its words are about. */
function subjectOf(words: string, form: Form): string | undefined {
  const isAlone = controlsOf(form, "operands").length === 1;
  if (/the first (?:curve|germ)/.test(words)) return "poly";
  return controlsOf(form).find(({ key }) => SUBJECTS[key]?.test(words) && (key !== "poly" || isAlone))?.key;
}

function offsetIn(
  text: string,
  [before, token, after]: NonNullable<Fault["excerpt"]>,
  line: number,
  column?: number,
): number | undefined {
  const start = before.replace(/^…/, "");
  const lines = text.split("\n");
  if (line > lines.length) return undefined;
  const from = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const found = text.indexOf(start + token + after.replace(/…$/, ""), from + (column ? column - 1 - start.length : 0));
  return found < 0 ? undefined : found + start.length;
}

/** The first word may be a name of the user's, whose case matters, so only known words get a capital. */
function asSentence(text: string): string {
  const opening =
    /^(?:the|there|this|it|no|unknown|unexpected|expected|several|both|one|in|over|an?(?! (?:is|may|looks) ))(?= )/;
  return text.replace(opening, (word) => word[0].toUpperCase() + word.slice(1)) + (/[.?]$/.test(text) ? "" : ".");
}

export function faultOf(thrown: unknown, form: Form): Fault {
  const error = typedError(thrown);
  if (!(error instanceof UnibranchError)) return { message: `The computation failed: ${error}` };
  const { words = error.message, line = 1, column, text, indent = "" } = POINTED.exec(error.message)?.groups ?? {};
  const { text: said, keys } = reworded(words, form);
  const message = asSentence(said);
  if (error.code === "internal") return { message };
  if (text === undefined) return { message, key: culprit(form, error.message) ?? keys[0] ?? subjectOf(words, form) };
  const signs = [...text];
  const [, token = "", after = ""] = /^(\w+|.)(.*)$/u.exec(signs.slice(indent.length).join("")) ?? [];
  const excerpt = [signs.slice(0, indent.length).join(""), token, after] as const;
  const places = controlsOf(form).flatMap(({ key }) => {
    const offset = offsetIn(form[key], excerpt, Number(line), Number(column));
    return offset === undefined ? [] : [{ key, offset }];
  });
  if (places.length === 1) return { message, excerpt, ...places[0] };
  const key = culprit(form, error.message);
  return { message, excerpt, key, ...places.find((place) => place.key === key) };
}
