import { readFileSync, writeFileSync } from "node:fs";
import { COMMANDS, KEYS } from "@unibranch/api/internal";
import { expect, test } from "vitest";

const FILE = new URL("../systems/unibranch.py", import.meta.url);
const MARK = "# The rest is written from the table of commands.\n";
const WIDTH = 120;

const snake = (name) => name.replace(/-|(?=[A-Z])/g, "_").toLowerCase();

const TYPES = { switch: "bool = False", text: "object = None", count: "SupportsIndex | None = None" };

function wrapped(words, indent) {
  const lines = [indent + words[0]];
  for (const word of words.slice(1))
    lines.push(`${lines.at(-1)} ${word}`.length > WIDTH ? indent + word : `${lines.pop()} ${word}`);
  return lines.join("\n");
}

function functionOf({ name, summary, operands, options }) {
  const parameters = [
    ...Object.keys(operands).map((key) => `${key}: object,`),
    "*,",
    ...Object.entries(options).map(
      ([key, { type }]) => `${key === "global" ? "global_" : snake(key)}: ${TYPES[type.kind] ?? TYPES.count},`,
    ),
    "timeout: SupportsFloat | None = None,",
    "max_memory: SupportsFloat | None = None,",
  ];
  const flags = Object.entries(options).filter(([key]) => key !== "field" && key !== "vars");
  const help = flags.map(([key, { help }]) => wrapped(`${snake(key)}: ${help}`.split(" "), "    "));
  const sentence = summary[0].toUpperCase() + summary.slice(1) + (summary.endsWith("?") ? "" : ".");
  return `def ${snake(name)}(
${wrapped(parameters, "    ")}
) -> Answer:
    """${sentence}${help.length > 0 ? `\n\n${help.join("\n")}\n    ` : ""}"""
    return _answer(_request("${name}", locals()))
`;
}

test("the Python file has a function for each command, with its flags", () => {
  const counts = Object.keys(KEYS).filter((key) => ["count", "digits"].includes(KEYS[key].type.kind));
  const table = `# fmt: off\n\n_COUNTS = ${JSON.stringify(counts).replaceAll(",", ", ")}\n`;
  const text = readFileSync(FILE, "utf8");
  const expected = text.split(MARK)[0] + MARK + [table, ...[...COMMANDS.values()].map(functionOf)].join("\n\n");
  if (process.env.UPDATE_EXAMPLES) writeFileSync(FILE, expected);
  else expect(text, "run UPDATE_EXAMPLES=1 npm test -- python").toBe(expected);
});
