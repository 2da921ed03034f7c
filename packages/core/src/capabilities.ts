/** What a field may know how to do, and how it is done for one that does not. */
import type { Context } from "./context.ts";
import { raise } from "./power.ts";
import type { Field } from "./ring.ts";

/** Frobenius permutes a finite product of fields, so its inverse is the last step of its orbit. */
export function pthRoot<E>(field: Field<E>, a: E, context: Context): E {
  for (let root = a; ; ) {
    context.checkpoint();
    const next = raise(field, root, field.characteristic);
    if (field.equals(next, a)) return root;
    root = next;
  }
}
