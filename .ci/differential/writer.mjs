// What the writers of random programs share: seeded choices, and expressions in the names bound so far.

/** A construct that its system rejects, beside the one meaning that it may be given. */
export const lenient = (written, meant) => `⟦${written}¦${meant}⟧`;

/** The program as it is written (side 1), or as it is meant (side 2). */
export function resolve(text, side) {
  const simpler = text.replace(/⟦([^⟦⟧¦]*)¦([^⟦⟧¦]*)⟧/g, `$${side}`);
  return simpler === text ? text : resolve(simpler, side);
}

/** Marks where the last statement begins. */
export const LAST = "⟨last⟩";

const REMARKS = ["the cusp", "see page 3", "x^2", "+ y", "f = 1;", "* 2", "50% of it", "it's new", "a // b", "(*"];

export class Writer {
  /** The names that hold polynomials. */
  names = [];
  statements = [];
  #state;

  constructor(seed) {
    this.#state = seed;
  }

  /** From `low` to `high`, both included, by SplitMix32. */
  integer(low, high) {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let z = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    return low + (((z ^ (z >>> 15)) >>> 0) % (high - low + 1));
  }

  pick(...choices) {
    return choices[this.integer(0, choices.length - 1)];
  }

  say(...statements) {
    this.statements.push(...statements);
  }

  remark() {
    return this.pick(...REMARKS);
  }

  monomial(variables) {
    const powers = variables.flatMap((name) => this.pick([], [name], [`${name}^2`], [`${name}^3`]));
    return [...this.pick([], [], [this.integer(2, 9)]), ...powers].join("*") || String(this.integer(1, 9));
  }

  /** A short sum, in which the last of the variables occurs. */
  small(variables = ["x", "y"]) {
    let sum = `${variables.at(-1)}^${this.integer(2, 4)}`;
    for (let n = this.integer(1, 2); n > 0; n--) sum += this.pick(" + ", " - ", "+", "-") + this.monomial(variables);
    return sum;
  }

  /** What can stand beside any operator. */
  atom() {
    return this.names.length > 0 && this.integer(0, 2) > 0 ? this.pick(...this.names) : `(${this.small()})`;
  }

  variable() {
    return this.pick("x", "y");
  }

  /** In the spelling that gp and Singular have in common. */
  expression() {
    return this.pick(
      () => this.small(),
      () => `${this.atom()} ${this.pick("+", "-")} ${this.monomial(["x", "y"])}`,
      () => `${this.atom()}*(${this.small()})`,
      () => `${this.pick("", "-")}${this.atom()}^2 - ${this.monomial(["x"])}`,
      () => `${this.atom()} - ${this.integer(1, 9)}/${this.pick(2, 3, 4)}*${this.variable()}`,
      () => `subst(${this.atom()}, ${this.variable()}, ${this.pick("x*y", "x + y", "y - x^2", "-y", "2*y + 1")})`,
    )();
  }

  freshName() {
    return ["f", "g", "h", "p", "q", "w"].find((name) => !this.names.includes(name)) ?? `f${this.names.length}`;
  }

  /** Puts a comment at a space, or at one end, of a statement. */
  comment(statement, comments) {
    const places = [0, ...Array.from(statement.matchAll(/ /g), ({ index }) => index), statement.length];
    const at = this.pick(...places, statement.length);
    const comment = this.pick(...comments);
    // Its line end may cut the statement short, for gp.
    return `${statement.slice(0, at)} ${at < statement.length ? lenient(comment, "") : comment}${statement.slice(at)}`;
  }
}
