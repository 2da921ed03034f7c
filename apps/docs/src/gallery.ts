import { COMMANDS } from "@unibranch/api/internal";
import { type Form, formOf } from "./form.ts";

/** The examples of each command, by title. */
export const GALLERY: Readonly<Record<string, Readonly<Record<string, Form>>>> = Object.fromEntries(
  [...COMMANDS].map(([command, { examples }]) => [
    command,
    Object.fromEntries(Object.entries(examples).map(([title, request]) => [title, formOf({ command, ...request })])),
  ]),
);

/** What is asked on arrival: it has factors to show, and a picture that needs no explanation. */
export const OPENING: Form = GALLERY.analyze["A node and a cusp"];
