/** The page `guide/commands.md`. It is kept in git, so that its links work in a clone. */
import { commandNamed, FILE, GROUPS, COMMANDS as LIBRARY } from "@unibranch/api/internal";
import { COMMANDS, COMMON_FLAGS, FLAGS, type Flags, spelled } from "../../cli/src/commands.ts";
import { fieldTable } from "./fields.ts";
import type { Keys } from "./keys.ts";
import { code, escaped, table } from "./markdown.ts";
import { commandLineOf } from "./questions.ts";

const INTRODUCTION = `<!-- Written by apps/docs/manual/commands.ts. To refresh it: UPDATE_EXAMPLES=1 npm test -- doc-comments -->

# Commands, flags and keys

\`\`\`sh
unibranch [COMMAND] [POLY] [FLAGS]
\`\`\`

With neither POLY nor \`--file\`, or with \`-\`, the text comes from standard input. A POLY may start with a minus sign.
[Input](./input.md) says what it may contain.`;

const FIELDS = `Each entry comes from running the command. The columns stand for the rationals, number fields, prime fields, other finite
fields, fields with [parameters](./families.md), the p-adic numbers and their finite extensions. Over a p-adic field the
polynomial has one variable. \`basis\` of a curve takes the fields that \`curve\` does. [Limits](./limits.md#fields) lists
the flags that take fewer.`;

const RESULTS = `With \`--json\`, a result has its \`command\`, its [\`input\`](#keys-of-every-result), and the keys listed for that command.
Counts and valuations are numbers. Rationals such as \`"3/2"\`, polynomials and long integers are text. A key that has no
meaning for the input is left out. In a meaning, "with \`full\`" refers to the flag \`--full\`.`;

const STATUSES = table(
  ["Status", code("error.code"), "When"],
  [
    ["0", "", "an answer, whichever the verdict"],
    [
      "2",
      "`syntax`, `field`, `input`",
      "unreadable text; a bad field; an input or flag that the command does not cover",
    ],
    ["3", "`precision`, `limit`", "the input's `O(x^n)` does not decide; a [limit](./limits.md) was reached"],
    ["1", "`internal`", "a bug"],
  ],
);

const { svg, svgDir, tikzDir } = FLAGS;
const DRAWING: Flags = { svg, svgDir, tikzDir };

const linkTo = (name: string): string => `[${code(name)}](#${name})`;

function flagTable(flags: Flags): string[] {
  const rows = Object.entries(flags).map(([name, { value, help }]) => [
    code(value ? `${spelled(name)} ${value}` : spelled(name)),
    escaped(help),
  ]);
  return rows.length > 0 ? [table(["Flag", "Meaning"], rows)] : [];
}

function examplesOf(command: string): string[] {
  const { examples, operands } = commandNamed(command);
  if (Object.values(operands)[0].value === FILE) return [];
  const items = Object.entries(examples).map(
    ([title, request]) => `- ${title.replace(/(?<!\?)$/, ":")} ${code(commandLineOf(command, request))}`,
  );
  return [items.join("\n")];
}

/** `keys` is left with the list of those that have no meaning given. */
export function commandsPage(keys: Keys): string {
  const sections = new Map(
    [...COMMANDS].map(([name, { operands, summary, flags }]) => {
      const isQuestion = LIBRARY.has(name);
      // The program's own commands take the flags of the questions, which are listed with those.
      const isOwn = ([key, { help }]: [string, Flags[string]]) =>
        !(key in COMMON_FLAGS || key in DRAWING || help.startsWith("as for "));
      const parts = [
        `### ${name}`,
        `${code(`${name} ${operands}`.trim())}: ${escaped(summary)}${/[?.]$/.test(summary) ? "" : "."}`,
        ...(isQuestion ? examplesOf(name) : [`See [its page](./${name}.md).`]),
        ...flagTable(Object.fromEntries(Object.entries(flags).filter(isOwn))),
        ...(isQuestion ? [keys.ofCommand(name)] : []),
      ];
      return [name, parts.join("\n\n")];
    }),
  );
  const groups = [
    ...GROUPS,
    {
      title: "Many questions",
      subject: "a session, or a file of them",
      commands: [...COMMANDS.keys()].filter((name) => !LIBRARY.has(name)),
    },
  ];
  // A command of two groups has its section in the first.
  const take = (name: string): string[] => {
    const section = sections.get(name);
    return section && sections.delete(name) ? [section] : [];
  };
  return `${[
    INTRODUCTION,
    table(
      ["You have", "Commands"],
      groups.map(({ title, subject, commands }) => [`${title}: ${subject}`, commands.map(linkTo).join(", ")]),
    ),
    "## Fields",
    FIELDS,
    fieldTable(),
    "## Flags",
    "Every command that reads a polynomial takes these.",
    ...flagTable(COMMON_FLAGS),
    `These draw the [pictures](./pictures.md) of ${[...COMMANDS].flatMap(([name, { flags }]) => ("svg" in flags ? linkTo(name) : [])).join(", ")}.`,
    ...flagTable(DRAWING),
    "## Exit status",
    STATUSES,
    'The message goes to standard error or, with `--json`, to standard output, as `{"error": {"code": …, "message": …}}`.',
    "## Results",
    RESULTS,
    ...groups.flatMap(({ title, commands }) => [`## ${title}`, ...commands.flatMap(take)]),
    "## Parts of results",
    ...keys.shared(),
  ].join("\n\n")}\n`;
}
