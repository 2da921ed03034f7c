/** What the shell remembers, and what each line does. */
import { commandNamed, DEFAULT_COMMAND, FILE } from "@unibranch/api/internal";
import { InputError } from "@unibranch/core";
import { checkCommand, isCommandLike, readArguments, readFlags } from "../arguments.ts";
import { COMMANDS, type Options, QUESTION_FLAGS, spelled } from "../commands.ts";
import { Computer } from "../guard/computer.ts";
import { help } from "../help.ts";
import { STDOUT, write } from "../output.ts";
import { deliver, readPolynomials, taskOf } from "../single.ts";
import { operandsOf, splitLine, withoutComment } from "./line.ts";
import { Names } from "./names.ts";
import { isDefinition } from "./statements.ts";

/** The flags whose values are mathematics, in which a name may stand. */
const FORMULAS: readonly string[] = ["at", "point", "of", "divisor", "root", "primes"];

/** A polynomial, with the field and the variables that it was found in. */
interface Subject {
  readonly text: string;
  readonly reading?: Options;
}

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
  #recent: Subject[] = [];
  readonly #computer = new Computer();

  constructor(defaults: Options) {
    this.#defaults = defaults;
  }

  /** Gives `false` if the line ends the shell. A question is given up when `stop` rejects. */
  async do(typed: string, stop: Promise<never>): Promise<boolean> {
    const line = withoutComment(typed);
    this.isJson = this.#defaults.json === true || /\s--json\b/.test(line);
    const [, word = "", rest = ""] = (!isDefinition(line) && /^([A-Za-z-]+)(?:\s+|$)(.*)$/s.exec(line)) || [];
    if (word === "quit" || word === "exit") return false;
    if (word === "help") print([help(rest === "" ? "shell" : checkCommand(rest)).trimEnd()]);
    else if (word === "names") print(this.names.list.map(({ definition }) => definition));
    else if (word === "set") this.#set(rest);
    else if (word === "unset") this.#unset(rest);
    else if (COMMANDS.has(word) || (isCommandLike(word) && word !== "ring" && !this.names.has(word)))
      await this.#ask(word, splitLine(rest), stop);
    else if (line !== "") await this.#take(line, stop);
    return true;
  }

  /** Definitions say nothing. A polynomial, or any text with flags, is a question to the default command. */
  async #take(line: string, stop: Promise<never>): Promise<void> {
    const { operand, words } = splitLine(line);
    const { polynomial, isBare } = this.names.take(operand, this.#defaults.vars as string | undefined);
    if (polynomial !== undefined) this.#note({ text: polynomial });
    else if (words.length > 0) throw new InputError("flags need a command, or set, before them");
    if (isBare || words.length > 0) await this.#ask(DEFAULT_COMMAND, { operand: "", words }, stop);
  }

  #note(subject: Subject): void {
    this.#recent = [...this.#recent.filter(({ text }) => text !== subject.text).slice(-1), subject];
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
      const isField = key === "field" || key === "over";
      const mayHaveNames = FORMULAS.includes(key) || isField;
      return [key, mayHaveNames ? this.names.expanded(`${value}`, isField) : value];
    });
    return Object.fromEntries(resolved);
  }

  /** Those that the line does not give are the latest ones, and come first. */
  async #subjects(command: string, operand: string, files: readonly string[]): Promise<Subject[]> {
    const operands = Object.values(commandNamed(command).operands);
    const given = operandsOf(operand, operands.length);
    if ([...given, ...files].includes("-")) throw new InputError("the shell has standard input; give a text or a file");
    const missing = operands.length - given.length - files.length;
    if (operands[0].value === FILE) {
      if (missing > 0) throw new InputError(`${command} needs the path of a file`);
      return (await readPolynomials(command, given, files)).map((text) => ({ text }));
    }
    if (missing > this.#recent.length) {
      const wanted = operands.length > 1 ? "two polynomials" : "a polynomial";
      throw new InputError(`${command} needs ${wanted}, and there is no earlier one`);
    }
    const earlier = missing > 0 ? this.#recent.slice(-missing) : [];
    const texts = [...earlier.map(({ text }) => text), ...given.map((one) => this.names.program(one))];
    const subjects = (await readPolynomials(command, texts, files)).map((text, n) => earlier[n] ?? { text });
    for (const one of subjects) this.#note(one);
    return subjects;
  }

  async #ask(command: string, { operand, words }: ReturnType<typeof splitLine>, stop: Promise<never>): Promise<void> {
    const { files, options: own } = readArguments([command, ...words]);
    if (own.help) return print([help(command).trimEnd()]);
    if (command === "batch" || command === "shell") throw new InputError(`${command} is run from the command line`);
    const subjects = await this.#subjects(command, operand, files);
    const taken = Object.entries(this.#defaults).filter(([name]) => COMMANDS.get(command)?.flags[name]);
    const options = merged({ ...subjects[0].reading, ...Object.fromEntries(taken) }, this.#resolved(own));
    this.isJson = options.json === true;
    const task = taskOf(
      command,
      subjects.map(({ text }) => text),
      options,
    );
    const { timeout, maxMemory } = options;
    const product = await this.#computer.compute(task, { timeout, maxMemory }, stop);
    if (product.equation) {
      const { poly: text, ...reading } = product.equation;
      this.#recent = [...this.#recent.slice(0, -1), { text, reading }];
    }
    await deliver(product, options, files);
  }
}
