/** The names that a user has defined, and the texts in which they are used. */
import { InputError } from "@unibranch/core";

interface Definition {
  readonly name: string;
  readonly text: string;
  /** The definitions that it needs, as they were when it was made, in their order. */
  readonly needs: readonly Definition[];
  readonly serial: number;
}

const WORD = /(?<![A-Za-z_\\])[A-Za-z]\w*/g;

/** These stay variables, so `y = 1 + x*y^2` is an equation. */
const VARIABLES: readonly string[] = ["x", "y"];

export class Names {
  readonly #current = new Map<string, Definition>();
  #count = 0;

  has(name: string): boolean {
    return this.#current.has(name);
  }

  get list(): { name: string; text: string }[] {
    return [...this.#current.values()];
  }

  /** Whether `name = text` is an equation or a system for that unknown, and so defines nothing. */
  isEquation(name: string, text: string, vars = ""): boolean {
    const isOnBothSides = !this.has(name) && (text.match(WORD)?.includes(name) ?? false);
    return isOnBothSides || [...VARIABLES, ...vars.split(/\s*,\s*/)].includes(name);
  }

  define(name: string, text: string): void {
    const same = this.#current.get(text);
    const body = same ?? { text, needs: this.#needs(text) };
    this.#current.set(name, { ...body, name, serial: this.#count++ });
  }

  /**
   * The text after the definitions that it needs. The reader does the rest, as it does for a pasted program, and its
   * echo shows what each name stood for.
   */
  program(text: string): string {
    const { text: last, needs } = this.#current.get(text) ?? { text, needs: this.#needs(text) };
    return [...needs.map(({ name, text }) => `${name} = ${text}`), last].join("; ");
  }

  /** For the value of a flag, which cannot hold definitions: each name gives way to its text, in brackets. */
  expanded(text: string, scope: ReadonlyMap<string, Definition> = this.#current): string {
    const textOf = ({ text, needs }: Definition): string =>
      this.expanded(text, new Map(needs.map((one) => [one.name, one])));
    const alone = scope.get(text);
    if (alone) return textOf(alone);
    return text.replace(WORD, (word) => {
      const found = scope.get(word);
      return found ? `(${textOf(found)})` : word;
    });
  }

  /** A word such as `cx3` is a product of its letters, if each is known. */
  #mentioned(word: string): string[] {
    if (this.has(word)) return [word];
    const letters = [...word.replace(/\d/g, "")];
    return letters.every((letter) => this.has(letter) || "xyz".includes(letter)) ? letters : [];
  }

  #needs(text: string): Definition[] {
    const words = [...new Set(text.match(WORD))];
    const direct = words.flatMap((word) => this.#mentioned(word)).flatMap((name) => this.#current.get(name) ?? []);
    const program = direct.find(({ text }) => /;(?![^([]*[)\]])/.test(text));
    if (program) throw new InputError(`${program.name} has several statements, so it can only stand alone`);
    return [...new Set(direct.flatMap((one) => [...one.needs, one]))].sort((a, b) => a.serial - b.serial);
  }
}
