import { COMMANDS } from "@unibranch/api/internal";
import { EMPTY, type Form } from "./form.ts";

const asTyped = (request: object): Form => ({
  ...EMPTY,
  ...Object.fromEntries(Object.entries(request).map(([key, value]) => [key, `${value}`])),
});

/** The examples of each command, by title. */
export const GALLERY: Readonly<Record<string, Readonly<Record<string, Form>>>> = Object.fromEntries(
  [...COMMANDS].map(([command, { examples }]) => [
    command,
    Object.fromEntries(Object.entries(examples).map(([title, request]) => [title, asTyped({ command, ...request })])),
  ]),
);

/** What is asked on arrival: it has factors to show, and a picture that needs no explanation. */
export const OPENING: Form = GALLERY.analyze["A node and a cusp"];
