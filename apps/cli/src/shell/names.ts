/** The names that a user has defined, and the texts in which they are used. */
import { InputError } from "@unibranch/core";
import { namesClass } from "@unibranch/syntax/internal";
import { kindOf, type Statement, statementsOf, WORD } from "./statements.ts";

interface Definition extends Statement {
  /** The definitions that it needs, as they were when it was made, in their order. */
  readonly needs: readonly Definition[];
  readonly serial: number;
  /** It is the unknown of an equation. Alone it stands for that equation, and in a formula it is a variable. */
  readonly isUnknown?: true;
}

/** These stay variables, so `y = 1 + x*y^2` is an equation. */
const VARIABLES: readonly string[] = ["x", "y"];

export class Names {
  readonly #current = new Map<string, Definition>();
  #count = 0;

  has(name: string): boolean {
    return this.#current.has(name);
  }

  get list(): { name: string; definition: string }[] {
    return Array.from(this.#current.values(), ({ name, head, text, isUnknown }) => ({
      name,
      definition: isUnknown ? text : `${head} = ${text}`,
    }));
  }

  /**
   * Takes in the definitions of a line. Gives the polynomial that the line ends with or is, unless that is a number, a
   * point, a divisor or a field; and whether the line holds more than definitions.
   */
  take(line: string, vars = ""): { polynomial?: string; isBare: boolean } {
    const { definitions, rest } = statementsOf(line);
    const variables = [...VARIABLES, ...vars.split(/\s*,\s*/)];
    const isUnknown = ({ name }: Statement, n: number): boolean =>
      variables.includes(name) ||
      (!this.#value(name) &&
        !definitions.slice(0, n).some((one) => one.name === name) &&
        definitions.slice(0, n + 1).some(({ text }) => text.match(WORD)?.some((word) => word === name)));
    if (definitions.some(isUnknown)) {
      const [[first], needs] = [definitions, this.#needs(line)];
      if (isUnknown(first, 0) && !variables.includes(first.name))
        this.#current.set(first.name, { ...first, text: line, needs, serial: this.#count++, isUnknown: true });
      return { polynomial: programOf(needs, line), isBare: rest !== undefined };
    }
    let polynomial: string | undefined;
    for (const statement of definitions) {
      const { text, needs } = this.#value(statement.text) ?? { ...statement, needs: this.#needs(statement.text) };
      this.#current.set(statement.name, { ...statement, text, needs, serial: this.#count++ });
      const isPoint =
        kindOf(text) === "polynomial" && needs.length > 0 && needs.every((one) => kindOf(one.text) === "divisor");
      if (kindOf(text) === "polynomial" && !isPoint) polynomial = programOf(needs, text);
    }
    return rest === undefined ? { polynomial, isBare: false } : { polynomial: this.program(rest), isBare: true };
  }

  /**
   * The text after the definitions that it needs. The reader does the rest, as it does for a pasted program, and its
   * echo shows what each name stood for.
   */
  program(text: string): string {
    const found = this.#current.get(text);
    if (found) return programOf(found.needs, found.text);
    // The reader would take it for a variable, and its curve for a line.
    if (/^[A-Za-z]\w*$/.test(text) && !/^[xyz\d]+$/.test(text) && !namesClass(text) && this.#needs(text).length === 0)
      throw new InputError(`${text} is not defined`);
    return programOf(this.#needs(text), text);
  }

  /** For the value of a flag, which cannot hold definitions: each name gives way to its text, in brackets. */
  expanded(text: string, isField: boolean, scope: ReadonlyMap<string, Definition> = this.#current): string {
    const textOf = (word: string): string | undefined => {
      const found = scope.get(word);
      if (!found || found.isUnknown || (kindOf(found.text) === "field") !== isField) return undefined;
      return this.expanded(found.text, isField, new Map(found.needs.map((one) => [one.name, one])));
    };
    // The generators of a field are its own.
    if (isField || text.includes(" over ")) return textOf(text) ?? text;
    return textOf(text) ?? text.replace(WORD, (word) => textOf(word)?.replace(/.*/s, "($&)") ?? word);
  }

  #value(name: string): Definition | undefined {
    const found = this.#current.get(name);
    return found?.isUnknown ? undefined : found;
  }

  /** A word such as `cx3` is a product of its letters, if each is known. */
  #mentioned(word: string): string[] {
    if (this.has(word)) return [word];
    const letters = [...word.replace(/\d/g, "")];
    return letters.every((letter) => this.has(letter) || "xyz".includes(letter)) ? letters : [];
  }

  #needs(text: string): Definition[] {
    const words = [...new Set(text.match(WORD))];
    const direct = words.flatMap((word) => this.#mentioned(word)).flatMap((name) => this.#value(name) ?? []);
    const program = direct.find(({ isProgram }) => isProgram);
    if (program) throw new InputError(`${program.name} has several statements, so it can only stand alone`);
    return [...new Set(direct.flatMap((one) => [...one.needs, one]))].sort((a, b) => a.serial - b.serial);
  }
}

/** A comment in a definition must end with it. */
function programOf(needs: readonly Definition[], last: string): string {
  const ended = ({ head, text }: Definition): string => `${head} = ${text}${/[#%\\]|\/\/|--/.test(text) ? "\n" : ""}`;
  return [...needs.map(ended), last].join("; ");
}
