/** The keys of results as Markdown, from their types and doc comments. */
import ts from "typescript";
import { code, escaped, slugOf, table } from "./markdown.ts";

/** Where the name of a type would make a poor heading, or take the anchor of a command. */
const TITLES: Readonly<Record<string, string>> = {
  Input: "Keys of every result",
  Germ: "Invariants of a germ",
  GermDescription: "Germ with its tangents",
  GermBranches: "Branches of a germ",
  FibreBranches: "Branches",
  FibreChart: "Charts",
  EggersWallLimb: "Trees",
  EggersWallNode: "Node of a tree",
  NumberDescription: "Algebraic number",
  NumericDescription: "Decimal roots",
  Traced: "The trace",
  FactorDescription: "Factor in x",
  LocalFieldDescription: "Field of a factor",
};

/** The keys of a base type with fewer are listed with each type that extends it. */
const FEWEST_TO_LINK = 5;

const titleOf = ({ name }: ts.Symbol): string =>
  TITLES[name] ?? name.replace(/Description$/, "").replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export class Keys {
  /** The keys that have no doc comment. */
  readonly unexplained = new Set<string>();
  readonly #linked = new Set<ts.Symbol>();
  readonly #checker: ts.TypeChecker;
  readonly #results: readonly ts.Type[];

  /** `path` is that of the module that exports the union `Result`. */
  constructor(program: ts.Program, path: string) {
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol;
    const result = checker.tryGetMemberInModuleExports("Result", module) as ts.Symbol;
    this.#checker = checker;
    this.#results = (checker.getDeclaredTypeOfSymbol(result) as ts.UnionType).types;
  }

  ofCommand(name: string): string {
    const isItsResult = (type: ts.Type): boolean =>
      this.#valueOf(type.getProperty("command") as ts.Symbol) === code(`"${name}"`);
    const result = this.#results.find(isItsResult) as ts.Type;
    this.#valueOf(result.getProperty("input") as ts.Symbol);
    return this.#keysOf(result, ["command", "input"]);
  }

  /** A section for each type to which the commands, or these sections, have linked. */
  shared(): string[] {
    const sections = new Map<string, string>();
    for (const symbol of this.#linked) {
      const keys = this.#keysOf(this.#checker.getDeclaredTypeOfSymbol(symbol));
      sections.set(titleOf(symbol), [this.#commentOf(symbol), keys].filter(Boolean).join("\n\n"));
    }
    return [...sections].map(([title, text]) => `### ${title}\n\n${text}`);
  }

  #commentOf(symbol: ts.Symbol): string {
    return escaped(ts.displayPartsToString(symbol.getDocumentationComment(this.#checker)).replace(/\s+/g, " "));
  }

  #link(symbol: ts.Symbol): string {
    this.#linked.add(symbol);
    const title = titleOf(symbol);
    return `[${symbol.name === "Input" ? "input" : title[0].toLowerCase() + title.slice(1)}](#${slugOf(title)})`;
  }

  /** The interface that declares a key, unless that has no name. */
  #ownerOf(key: ts.Symbol): ts.Symbol | undefined {
    const parent = key.declarations?.[0].parent;
    return parent && ts.isInterfaceDeclaration(parent) ? this.#checker.getSymbolAtLocation(parent.name) : undefined;
  }

  /** JSON has no key that is not enumerable. */
  #storedKeys(type: ts.Type): ts.Symbol[] {
    return type.getProperties().filter((key) => !this.#commentOf(key).includes("not enumerable"));
  }

  #keysOf(type: ts.Type, skipped: readonly string[] = []): string {
    const keys = this.#storedKeys(type).filter(({ name }) => !skipped.includes(name));
    const baseOf = (key: ts.Symbol): ts.Symbol | undefined => {
      const owner = this.#ownerOf(key);
      if (!owner || owner === type.symbol) return undefined;
      const all = this.#storedKeys(this.#checker.getDeclaredTypeOfSymbol(owner));
      return all.length >= FEWEST_TO_LINK && all.every(({ name }) => type.getProperty(name)) ? owner : undefined;
    };
    const bases = [...new Set(keys.flatMap((key) => baseOf(key) ?? []))].map((base) => this.#link(base));
    const rows = keys.filter((key) => !baseOf(key)).flatMap((key) => this.#rowsOf(key));
    return [
      ...(rows.length > 0 ? [table(["Key", "Value and meaning"], rows)] : []),
      ...(bases.length > 0 ? [`It has these keys too, where they apply: ${bases.join("; ")}.`] : []),
    ].join("\n\n");
  }

  /** The row of a key, then those of the keys inside it that have a comment and no section. */
  #rowsOf(key: ts.Symbol, prefix = ""): string[][] {
    const meaning = this.#commentOf(key);
    const inner: ts.Symbol[] = [];
    const value = this.#valueOf(key, inner);
    // The comment of a small object may explain its keys, but it does not link to their sections.
    if (!meaning && prefix && !value.includes("](#")) return [];
    if (!meaning) this.unexplained.add(`${this.#ownerOf(key)?.name ?? prefix}.${key.name}`);
    const row = [code(prefix + key.name), `_${value}_. ${meaning}`];
    return [row, ...inner.flatMap((part) => this.#rowsOf(part, `${prefix}${key.name}.`))];
  }

  #valueOf(key: ts.Symbol, inner: ts.Symbol[] = []): string {
    const checker = this.#checker;
    const describe = (type: ts.Type): string => {
      if (type.flags & ts.TypeFlags.Boolean) return "boolean";
      if (type.isUnion()) return type.types.map(describe).join(" or ");
      if (type.flags & ts.TypeFlags.Literal) return code(checker.typeToString(type));
      if (type.flags & ts.TypeFlags.String) return "text";
      const parts = () => checker.getTypeArguments(type as ts.TypeReference).map(describe);
      if (checker.isTupleType(type)) return `\\[${parts().join(", ")}]`;
      if (checker.isArrayType(type)) return `list of ${parts()[0]}`;
      if (type.isIntersection()) return type.types.map(describe).join(" with ");
      if (type.isClassOrInterface()) return this.#link(type.symbol);
      if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
      inner.push(...type.getProperties().filter((part) => !this.#ownerOf(part)));
      const names = type.getProperties().map(({ name }) => code(name));
      return `\\{${names.join(", ")}\\}`;
    };
    return describe(checker.getNonNullableType(checker.getTypeOfSymbol(key)));
  }
}
