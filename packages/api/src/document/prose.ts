/** The lower packages write notes and reasons as plain text. This is the one place that finds the formulas in them. */
import { math, type Sentence } from "./model.ts";

const OPERATOR = /^[-+=:×]$/;

/** Several words, a word with a sign that no prose has, an indexed name, a Greek letter, or a lone letter that is not the article. */
const MATHEMATICS =
  /[ ^*_=+([⟨{]|\w\/|[A-Za-z]\d|^-?[A-Zb-z]$|^(?:alpha|beta|gamma|epsilon|lambda|mu|nu|tau|theta|kappa|sigma|rho|omega)$/;

/** The words, joined again around an operator and inside brackets. */
function phrasesOf(text: string): string[] {
  const phrases: string[] = [];
  let [depth, goesOn] = [0, false];
  for (const word of text.split(" ")) {
    phrases.push(phrases.length > 0 && (goesOn || OPERATOR.test(word)) ? `${phrases.pop()} ${word}` : word);
    // A shortened formula may end inside brackets.
    depth = word.endsWith("…") ? 0 : depth + word.split(/[([⟨{]/).length - word.split(/[)\]⟩}]/).length;
    goesOn = depth > 0 || OPERATOR.test(word);
  }
  return phrases;
}

/** The same text, with its mathematics as formulas. */
export function prose(text: string): Sentence {
  return phrasesOf(text).flatMap((phrase, n) => {
    const body = phrase.replace(/[,;:.]$/, "");
    const [, symbol, suffix] = /^([δμτ])(-\w+|)$/.exec(body) ?? [];
    const parts = symbol ? [math(symbol), suffix] : [MATHEMATICS.test(body) ? math(body) : body];
    return [n > 0 ? " " : "", ...parts, phrase.slice(body.length)].filter(Boolean);
  });
}
