/** A program may hold two copies of this package, and what one makes must be known to the other. */

/** A key that is the same in every copy. */
export function sharedKey(name: string): symbol {
  return Symbol.for(`@unibranch/core/${name}`);
}

/** Makes `instanceof` true of the instances of this class in any copy. A subclass of the user's own is tested as usual. */
export function brand(Class: { readonly prototype: object }, name: string): void {
  const key = sharedKey(name);
  Object.defineProperty(Class.prototype, key, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== Class) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && key in value && value !== Class.prototype;
    },
  });
}
