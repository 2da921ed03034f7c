/** Which texts are no polynomials, but name a germ or its class. */

/** `Y2` is none, but Singular's short power. */
const ARNOLD = /^\s*(?:[ADE]_?\{?\d+|[JWXYZ][#♯]?_?\{?(?:9|\d\d+|\d+,\d+))\}?\s*$/;
const CLASS = /^\s*(?:[<⟨][\d,\s]+[>⟩]|\(\s*\d+\s*;[\d,\s]*\)|\d[\d/*:]*\([\d/*:(),]*o[\d/*:(),o]*)\s*$/;

/** Whether the text is one of Arnold's names, a semigroup, a characteristic or a key, and not one of the `vars`. */
export function namesClass(text: string, vars = ""): boolean {
  return text.length < 1e4 && (CLASS.test(text) || (ARNOLD.test(text) && !/\d/.test(vars)));
}
