/** What the shell remembers, and what each line does. */
import { commandNamed, DEFAULT_COMMAND, FILE } from "@unibranch/api/internal";
import { InputError } from "@unibranch/core";
import { checkCommand, isCommandLike, readArguments, readFlags } from "../arguments.ts";
import { COMMANDS, type Options, QUESTION_FLAGS, spelled } from "../commands.ts";
import { Computer } from "../guard/computer.ts";
import { help } from "../help.ts";
import { STDOUT, write } from "../output.ts";
import { deliver, readPolynomials, taskOf } from "../single.ts";
import { operandsOf, readDefinition, splitLine } from "./line.ts";
import { Names } from "./names.ts";

/** The flags whose values are mathematics, in which a name may stand. */
const FORMULAS: readonly string[] = ["at", "point", "of", "divisor", "root", "primes"];

/** Naming one of these leaves the last polynomial as it is. */
const NUMBER_OR_POINT = /^[-+*/^()\d.\s]+$|^\([^;()]*[,:][^;()]*\)(?: over .*)?$/;

const print = (lines: readonly string[]): void => write(STDOUT, lines.map((line) => `${line}\n`).join(""));

/** The later flags prevail, and either of `json` and `format` displaces the other. */
function merged({ json, format, ...earlier }: Options, later: Options): Options {
  const output = !later.json && !later.format && (json ? { json } : format && { format });
  return { ...earlier, ...output, ...later };
}

export class Session {
  readonly names: Names = new Names();
  /** Whether the line that is being done is to be answered in JSON. */
  isJson = false;
  #defaults: Options;
  /** The last two polynomials that were defined or asked about, the latest last. */
  #recent: string[] = [];
  readonly #computer = new Computer();

  constructor(defaults: Options) {
    this.#defaults = defaults;
  }

  /** Gives `false` if the line ends the shell. A question is given up when `stop` rejects. */
  async do(line: string, stop: Promise<never>): Promise<boolean> {
    this.isJson = this.#defaults.json === true || /\s--json\b/.test(line);
    const definition = readDefinition(line);
    if (definition && !/\s--[a-z]{2}/.test(line)) {
      this.#define(definition.name, definition.text, line);
      return true;
    }
    const [, word = "", rest = ""] = (!definition && /^([A-Za-z-]+)(?:\s+|$)(.*)$/s.exec(line)) || [];
    if (word === "quit" || word === "exit") return false;
    if (word === "help") print([help(rest === "" ? "shell" : checkCommand(rest)).trimEnd()]);
    else if (word === "names") print(this.names.list.map(({ name, text }) => `${name} = ${text}`));
    else if (word === "set") this.#set(rest);
    else if (word === "unset") this.#unset(rest);
    else if (COMMANDS.has(word) || (isCommandLike(word) && !this.names.has(word))) await this.#ask(word, rest, stop);
    else await this.#ask(DEFAULT_COMMAND, line, stop);
    return true;
  }

  #note(polynomial: string): void {
    if (polynomial !== this.#recent.at(-1)) this.#recent = [...this.#recent.slice(-1), polynomial];
  }

  #define(name: string, text: string, line: string): void {
    if (text === "") throw new InputError(`${name} = needs a text after it`);
    const isEquation = this.names.isEquation(name, text, this.#defaults.vars as string | undefined);
    if (!isEquation) this.names.define(name, text);
    if (isEquation || !NUMBER_OR_POINT.test(text)) this.#note(this.names.program(isEquation ? line : name));
  }

  #set(text: string): void {
    const { operand, words } = splitLine(text);
    const { options } = readFlags(words);
    const stray = Object.keys(options).find((name) => !QUESTION_FLAGS[name]);
    if (operand !== "" || stray || words.some((word) => word.startsWith("--file")))
      throw new InputError("set takes the flags of questions, as in set --field F7 --json");
    if (options.json && options.format) throw new InputError("give either --json or --format, not both");
    this.#defaults = merged(this.#defaults, this.#resolved(options));
    if (words.length === 0)
      print(Object.entries(this.#defaults).map(([name, value]) => spelled(name) + (value === true ? "" : ` ${value}`)));
  }

  #unset(text: string): void {
    const flags = text.match(/\S+/g)?.map((word) => word.replace(/^-*/, "--"));
    const set = Object.keys(this.#defaults).map(spelled);
    const stray = flags?.find((flag) => !set.includes(flag));
    if (stray) throw new InputError(`${stray} is not set`);
    const kept = Object.entries(this.#defaults).filter(([name]) => flags && !flags.includes(spelled(name)));
    this.#defaults = Object.fromEntries(kept);
  }

  #resolved(options: Options): Options {
    const resolved = Object.entries(options).map(([key, value]) => {
      const mayHaveNames = FORMULAS.includes(key) || (key === "field" && this.names.has(`${value}`));
      return [key, mayHaveNames ? this.names.expanded(`${value}`) : value];
    });
    return Object.fromEntries(resolved);
  }

  /** Those that the line does not give are the latest ones, and come first. */
  async #polynomials(command: string, operand: string, files: readonly string[]): Promise<string[]> {
    const operands = Object.values(commandNamed(command).operands);
    const given = operandsOf(operand, operands.length);
    if ([...given, ...files].includes("-")) throw new InputError("the shell has standard input; give a text or a file");
    const missing = operands.length - given.length - files.length;
    if (operands[0].value === FILE) {
      if (missing > 0) throw new InputError(`${command} needs the path of a file`);
      return readPolynomials(command, given, files);
    }
    if (missing > this.#recent.length)
      throw new InputError(
        `${command} needs ${operands.length > 1 ? "two polynomials" : "a polynomial"}, and there is no earlier one`,
      );
    const texts = [
      ...(missing > 0 ? this.#recent.slice(-missing) : []),
      ...given.map((one) => this.names.program(one)),
    ];
    const polynomials = await readPolynomials(command, texts, files);
    for (const one of polynomials) this.#note(one);
    return polynomials;
  }

  async #ask(command: string, text: string, stop: Promise<never>): Promise<void> {
    const { operand, words } = splitLine(text);
    const { files, options: own } = readArguments([command, ...words]);
    if (own.help) return print([help(command).trimEnd()]);
    if (command === "batch" || command === "shell") throw new InputError(`${command} is run from the command line`);
    const taken = Object.entries(this.#defaults).filter(([name]) => COMMANDS.get(command)?.flags[name]);
    const options = merged(Object.fromEntries(taken), this.#resolved(own));
    this.isJson = options.json === true;
    const task = taskOf(command, await this.#polynomials(command, operand, files), options);
    const { timeout, maxMemory } = options;
    const product = await this.#computer.compute(task, { timeout, maxMemory }, stop);
    if (product.polynomial !== undefined) this.#recent = [...this.#recent.slice(0, -1), product.polynomial];
    await deliver(product, options, files);
  }
}
