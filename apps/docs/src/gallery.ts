import { COMMANDS } from "@unibranch/api/internal";
import type { Form } from "./form.ts";

const asTyped = (request: object): Form =>
  Object.fromEntries(Object.entries(request).map(([key, value]) => [key, `${value}`]));

/** The examples of all the commands, by title. The first is shown on arrival. */
export const GALLERY: Readonly<Record<string, Form>> = Object.fromEntries(
  [...COMMANDS].flatMap(([command, { examples }]) =>
    Object.entries(examples).map(([title, request]) => [title, asTyped({ command, ...request })]),
  ),
);
