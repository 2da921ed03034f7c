/** The ways to make a request from the one that was answered. */
import type { Context } from "@unibranch/core";
import { math, readFieldName, shortened } from "@unibranch/formula/internal";
import type { Sentence } from "../document/model.ts";
import type { Input } from "../problem.ts";
import { type Command, commandNamed } from "../table.ts";

export type Request = Readonly<Record<string, unknown>>;

export interface NextQuestion {
  readonly label: Sentence;
  readonly request: Request & { readonly command: Command };
}

export type Offer = NextQuestion | false;

/** Of points, primes or components in one answer, and of characters in a formula of a label. */
export const MOST: Readonly<Record<"offers" | "characters", number>> = { offers: 24, characters: 32 };

export const brief = (text: string): Sentence => [math(shortened(text, MOST.characters))];

/** Makes the questions that follow one answer. */
export class Sequel {
  readonly asked: Request;
  readonly input: Input;
  readonly context: Context;

  constructor(asked: Request, input: Input, context: Context) {
    this.asked = asked;
    this.input = input;
    this.context = context;
  }

  /** About the same text, read in the same way, with only these further keys. */
  ask(command: Command, keys: Request = {}, label: string | Sentence = commandNamed(command).question): NextQuestion {
    const { poly, field, vars } = this.asked;
    return { label: [label].flat(), request: { command, poly, field, vars, ...keys } };
  }

  /** The same question, with these keys changed. */
  again(command: Command, keys: Request, label: string | Sentence): NextQuestion {
    return { label: [label].flat(), request: { ...this.asked, ...keys, command } };
  }

  /** About a polynomial of the result, which is in the generators of its field. */
  about(command: Command, poly: string, label: string | Sentence, keys: Request = {}): NextQuestion {
    const { field, variables } = this.input;
    return this.ask(command, { poly, field, vars: variables.join(), ...keys }, label);
  }

  /** A whole curve may be read in other coordinates than a germ or a fibre is, so they are named. */
  get sameCoordinates(): Request {
    const vars = this.input.variables.join();
    return vars === "x,y" || vars === "x,y,z" ? {} : { vars };
  }

  get isPadic(): boolean {
    return readFieldName(this.input.field).isPadic;
  }

  get isFinite(): boolean {
    return !this.isPadic && readFieldName(this.input.field).prime !== undefined;
  }
}
