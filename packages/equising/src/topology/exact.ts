/** A record that is given out as JSON, with its rationals beside their text. JSON has no big integers, so it must not see them. */
export function withExact<T extends object, X>(record: T, exact: X): T & { readonly exact?: X } {
  return Object.defineProperty(record, "exact", { value: exact, enumerable: false });
}
