/**
 * Every public function and class has a doc comment, every `@example` compiles and prints what it says, and the page of
 * commands is the one that the code gives. With UPDATE_EXAMPLES=1, that page is rewritten.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { commandsPage } from "../manual/commands.ts";
import { Keys } from "../manual/keys.ts";

const root = fileURLToPath(new URL("../../../", import.meta.url)).replaceAll("\\", "/");
const config = ts.getParsedCommandLineOfConfigFile(`${root}tsconfig.json`, {}, ts.sys);
const sources = config.fileNames.filter((path) => path.startsWith(`${root}packages/`));
const entries = import.meta.glob("../../../packages/*/src/{index,testing}.ts");

const examples = sources.flatMap((path) =>
  [...ts.sys.readFile(path).matchAll(/\* @example\b((?:(?!\*\/|\* @).)*)/gs)].map(([, text], n) => ({
    name: `${path.slice(root.length)}, example ${n + 1}`,
    path: `${path.slice(0, -3)}.example${n}.ts`,
    code: /```ts\r?\n(.*?)```/s.exec(text.replace(/^ *\* ?/gm, ""))?.[1] ?? "",
  })),
);

const host = ts.createCompilerHost(config.options);
host.readFile = (path) => examples.find((example) => example.path === path)?.code ?? ts.sys.readFile(path);
const program = ts.createProgram([...sources, ...examples.map(({ path }) => path)], config.options, host);

test("every public function and class has a doc comment", () => {
  const checker = program.getTypeChecker();
  const bare = sources
    .filter((path) => /\/src\/(index|testing)\.ts$/.test(path))
    .flatMap((path) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
        .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
        .filter(
          (symbol) =>
            symbol.flags & ts.SymbolFlags.Class || checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0,
        )
        .filter((symbol) => symbol.getDocumentationComment(checker).length === 0)
        .filter((symbol) => !symbol.getJsDocTags(checker).some(({ name }) => name === "deprecated"))
        .map(({ name }) => `${path.slice(root.length)}: ${name}`),
    );
  expect(bare).toEqual([]);
});

test("the page of commands is fresh, and gives the meaning of every key", () => {
  const keys = new Keys(program, `${root}packages/api/src/table.ts`);
  const [path, page] = [`${root}apps/docs/guide/commands.md`, commandsPage(keys)];
  if (process.env.UPDATE_EXAMPLES) writeFileSync(path, page);
  expect([...keys.unexplained], "keys of results with no doc comment").toEqual([]);
  expect(readFileSync(path, "utf8").replaceAll("\r\n", "\n"), "to refresh it, set UPDATE_EXAMPLES=1").toBe(page);
});

function load(specifier) {
  const [, name, entry = "index"] = specifier.split("/");
  return entries[`../../../packages/${name}/src/${entry}.ts`]();
}

for (const { name, path, code } of examples) {
  test(name, async () => {
    const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
    expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);

    const specifiers = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
    const modules = new Map(await Promise.all(specifiers.map(async (specifier) => [specifier, await load(specifier)])));
    const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    const printed = [];
    const log = (...values) => printed.push(format(...values));
    new Function("require", "exports", "console", script)((specifier) => modules.get(specifier), {}, { log });

    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, value]) => value.trim());
    expect(promised, "a fenced ts block, with a line such as console.log(x); // 3").not.toEqual([]);
    expect(printed).toEqual(promised);
  });
}
