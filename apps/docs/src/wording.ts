/** The library speaks of flags, keys and commands. The page has fields and questions, and calls them by their labels. */
import { COMMANDS, KEYS, type Section } from "@unibranch/api/internal";
import { controlsOf, type Form } from "./form.ts";

const NAME = `(?:${[...COMMANDS.keys()].join("|")})\\b`;
const COMMAND = new RegExp(
  `the command ${NAME}|(?<=\\btry (?:${NAME}(?:, | or ))*)${NAME}|^${NAME}(?= is not available)`,
  "g",
);

/** A flag, with the value that is suggested for it. One that opens a message is its subject, and has none. */
const FLAG = /--([a-z]+(?:-[a-z]+)*)(?:(?<!^\S+) ("[^"]*"|(?!(?:or|and|to|for)\b)[^\s;]*[^\s;,.:]))?/g;

/** A key that is named without dashes. Most are common words too, so only these turns of phrase count. */
const KEY =
  /\bvars\b|^"\w+"(?= must be)|^(?:at|primes|global|parameter|root)(?= (?:takes|is (?:for|about)) )|(?<=\b(?:try|no|give|with) )at(?=$|[;,.])/g;

const OPTION = /the option ([\w-]+)/g;

const keyOf = (flag: string): string => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function quotedLabel(key: string): string | undefined {
  const label = Object.hasOwn(KEYS, key) && KEYS[key].form?.label;
  return label ? `“${label}”` : undefined;
}

/** A plain note as a paragraph. */
export const said = (text: string): Section => [{ kind: "sentence", sentence: [text], details: [] }];

export function inPageWords(text: string): string {
  return text
    .replace(OPTION, (words, name) => quotedLabel(keyOf(name)) ?? words)
    .replace(COMMAND, (words) => `“${COMMANDS.get(words.replace("the command ", ""))?.question}”`);
}

/** The message for a user of this form, and the keys that it names. */
export function reworded(message: string, form: Form): { text: string; keys: string[] } {
  const keys: string[] = [];
  const labelOf = (key: string): string | undefined => {
    const own = controlsOf(form).find((control) => control.key === key);
    if (own) keys.push(key);
    return own ? `“${own.label}”` : quotedLabel(key);
  };
  const text = message
    .replace(/try a larger (?:max-memory|timeout)/, "the command line can go further than a browser")
    .replace("true, false or ", "")
    .replace("print it again with --whole", "show it in full")
    .replace(/\bgive (?=--)/g, "enter ")
    .replace(OPTION, (words, name: string) => labelOf(keyOf(name)) ?? words)
    .replace(KEY, (words) => labelOf(words.replaceAll('"', "")) ?? words)
    .replace(FLAG, (words, flag: string, value?: string) => {
      const key = keyOf(flag);
      const label = labelOf(key);
      if (label && KEYS[key].type.kind === "switch") return `tick ${label}${value ? ` ${value}` : ""}`;
      return label && value ? `${value.replaceAll('"', "")} under ${label}` : (label ?? words);
    });
  return { text: inPageWords(text), keys };
}
