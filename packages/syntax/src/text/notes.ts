import type { Wording } from "@unibranch/formula";

/** The choices that were made in reading. */
export interface Noted {
  readonly notes: string[];
  /** The notes that have formulas, cut into prose and formulas by turns. */
  readonly noteParts?: Wording[];
}

/** Each note once, in the order in which they were made. A plain string is prose. */
export class Notes {
  #byText = new Map<string, Wording>();

  add(...notes: readonly (string | Wording)[]): void {
    for (const note of notes) {
      const parts = typeof note === "string" ? [note] : note;
      this.#byText.set(parts.join(""), parts);
    }
  }

  /** Corrects a note where it stands, if it was made. */
  replace(old: Wording, note: Wording): void {
    const [all, text] = [[...this.#byText], old.join("")];
    this.#byText = new Map(all.map((entry) => (entry[0] === text ? [note.join(""), note] : entry)));
  }

  [Symbol.iterator](): Iterator<Wording> {
    return this.#byText.values();
  }

  get noted(): Noted {
    const noteParts = [...this].filter(({ length }) => length > 1);
    return { notes: [...this.#byText.keys()], ...(noteParts.length > 0 && { noteParts }) };
  }
}
