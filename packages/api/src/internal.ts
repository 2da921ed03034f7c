/**
 * What the CLI and the playground share with the library. It is no part of the public API, and may change in any release.
 *
 * @module
 */
export { Workbench } from "@unibranch/core/internal";
export { wholly } from "@unibranch/formula/internal";
export type { Extra } from "./command.ts";
export { descentSections } from "./document/descent.ts";
export { explanationSection } from "./document/explanation.ts";
export { renderLatex } from "./document/latex.ts";
export { renderMarkdown } from "./document/markdown.ts";
export type { Block, Document, Formula, Notation, Section, Sentence } from "./document/model.ts";
export { renderText } from "./document/text.ts";
export { GROUPS, type Group } from "./groups.ts";
export { type Course, coursesOf, sweptIn } from "./illustrate/window.ts";
export { stringify } from "./json.ts";
export { nextQuestions } from "./next/questions.ts";
export type { NextQuestion } from "./next/sequel.ts";
export { FILE, type Option, READING } from "./options.ts";
export { documentOf, type Study, study } from "./run.ts";
export { type AnyCommand, COMMANDS, commandNamed, DEFAULT_COMMAND, KEYS, keysOf } from "./table.ts";
