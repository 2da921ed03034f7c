/** The names of functions, whatever their case: Mathematica's `ArcSin` is `arcsin`. */

const SERIES_FUNCTIONS = [
  ...(["exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh"] as const),
  ...(["asin", "atan", "asinh", "atanh"] as const),
];

export type SeriesFunction = (typeof SERIES_FUNCTIONS)[number];

export type Meaning =
  | { readonly kind: "series"; readonly name: SeriesFunction; readonly isReciprocal?: boolean }
  | { readonly kind: "root"; readonly index: number }
  | { readonly kind: "order" | "identity" | "quotient" | "equation" | "residue" | "rootOf" | "poly" };

const each = (names: string, meaning: Meaning): [string, Meaning][] => names.split(" ").map((name) => [name, meaning]);
const series = (names: string, name: SeriesFunction, isReciprocal = false) =>
  each(names, { kind: "series", name, isReciprocal });

const MEANINGS: ReadonlyMap<string, Meaning> = new Map([
  ...SERIES_FUNCTIONS.flatMap((name) => series(name, name)),
  ...series("ln", "log"),
  ...series("arcsin", "asin"),
  ...series("arctan", "atan"),
  ...series("arcsinh arsinh argsinh", "asinh"),
  ...series("arctanh artanh argtanh", "atanh"),
  ...series("sec", "cos", true),
  ...series("csc cosec", "sin", true),
  ...series("cot cotan", "tan", true),
  ...series("sech", "cosh", true),
  ...series("csch", "sinh", true),
  ...series("coth cotanh", "tanh", true),
  ...each("sqrt √", { kind: "root", index: 2 }),
  ...each("cbrt cuberoot ∛", { kind: "root", index: 3 }),
  ...each("∜", { kind: "root", index: 4 }),
  ...each("bigo order", { kind: "order" }),
  ...each("expand simplify factor integer qq zz", { kind: "identity" }),
  ...each("rational fraction", { kind: "quotient" }),
  ...each("eq", { kind: "equation" }),
  ...each("mod", { kind: "residue" }),
  ...each("rootof", { kind: "rootOf" }),
  ...each("poly", { kind: "poly" }),
]);

/** `O` and SymPy's `S` are functions only as capitals, and only before a bracket. */
export function meaningOf(name: string, isBeforeBracket: boolean): Meaning | undefined {
  if (name.length > 1 || !/\w/.test(name)) return MEANINGS.get(name.toLowerCase());
  if (!isBeforeBracket) return undefined;
  return name === "O" ? { kind: "order" } : name === "S" ? { kind: "identity" } : undefined;
}

/** The words of those languages that join or act on polynomials, and so are never taken for the name of a variable. */
export const RESERVED: ReadonlySet<string> = new Set(
  "and or xor not div quo rem cmpeq in if then else for where print return kill del delete".split(" "),
);

/** What may come before the name of a function or a constructor: `Oscar.`, `LinearAlgebra:-`, `sp.`. */
export const MODULE_PREFIX =
  /(?:(?:Oscar|Hecke|Nemo|AbstractAlgebra|sympy|sym|sp|sage(?:\.all)?|pari|gp)\.|[A-Za-z]{4,}:-(?=\w{3,}\())(?=[A-Za-z])/y;
