import type { Context } from "@unibranch/core";
import type { Document, Section } from "./document/model.ts";
import type { GroundRing } from "./ground.ts";
import type { Illustration } from "./illustrate/illustration.ts";
import type { Options } from "./options.ts";
import type { Input, Problem } from "./problem.ts";

/** The keys of a command's requests. */
export interface Keyed {
  /** The texts that a request must have, in the order of the command line. */
  readonly operands: Options;
  readonly options: Options;
}

/** How a command is answered. A `Subject` is one operand, once it is read. */
export interface Question<Request, Result extends { command: string }, Subject extends { input: Input } = Problem>
  extends Keyed {
  readonly name: Result["command"];
  readonly rings: readonly GroundRing[];
  /** Whether an operand may be the name or the class of a germ. */
  readonly takesClasses?: true;
  /** The request has been checked, and has this command's keys only. */
  read(text: string, request: Request, context: Context): Subject;
  /** Stands in for `read` where the operands must agree on their field and variables. */
  readTogether?(texts: readonly string[], request: Request, context: Context): Subject[];
  answer(subjects: readonly Subject[], request: Request, context: Context): Result;
}

/** What was not asked for: its text, and the keys that it adds to the result. */
export interface Extra {
  readonly section: Section;
  readonly keys?: object;
}

/** How a command is shown. It is apart from the `Question`, so that a program that only asks does not bundle it. */
export interface Face<Request, Result, Subject = Problem> {
  /** Its line in the help. */
  readonly summary: string;
  /** Its line in the playground's menu. */
  readonly question: string;
  /** By title. The playground offers them all, and the help shows the first. */
  readonly examples: Readonly<Record<string, Request>>;
  document(result: Result): Document;
  /** If the request calls for it, the text as lines that are made one at a time, and so need not all be in memory. */
  lines?(subjects: readonly Subject[], request: Request, context: Context): Iterable<string> | undefined;
  /** The pictures of one operand. Without it, the command has no `--svg`. */
  illustrate?(subject: Subject, result: Result, context: Context): Illustration | undefined;
  /** Factors that were not asked for, which the playground shows with the answer. */
  factors?(subjects: readonly Subject[], result: Result, context: Context): Extra | undefined;
  /** Series that were not asked for, which the playground shows after the answer. */
  series?(subjects: readonly Subject[], context: Context): Extra | undefined;
}
