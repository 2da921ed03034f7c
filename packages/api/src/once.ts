import type { Context } from "@unibranch/core";

/** What is computed of a subject once, for as long as the subject lives. */
export function once<S extends object, T>(
  compute: (subject: S, context: Context) => T,
): (subject: S, context: Context) => T {
  const known = new WeakMap<S, T>();
  return (subject, context) => {
    const value = known.get(subject) ?? compute(subject, context);
    known.set(subject, value);
    return value;
  };
}
