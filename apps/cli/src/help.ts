import { fileURLToPath } from "node:url";
import { GROUPS } from "@unibranch/api/internal";
import { COMMANDS, COMMON_FLAGS, type Flags, spelled } from "./commands.ts";
import { KEYWORDS } from "./shell/line.ts";

const INPUT = `POLY is a polynomial in y whose coefficients are polynomials or power series in x. Paste it as Singular,
Maple, Mathematica, Sage, Magma, OSCAR, PARI, SymPy or LaTeX print it. It may be an equation (y^2 = x^3) or start with
definitions (w = y^2-x^3; w^2-x^7). With no POLY and no --file, or with -, standard input is read.`;

const DESIGN = `TEXT describes a germ. Put it in quotes. With no TEXT and no --file, or with -, standard input is read.
  a parametrisation        x = t^4; y = t^6 + t^7
  a finite Puiseux series  y = x^(3/2) + x^(7/4)
  a semigroup              <4,6,13>
  a characteristic         (4;6,7)
  a key, as germ gives it  3/2(2:7/4(4:o))
  one of Arnold's names    E6, J10, W#1,1`;

const shipped = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const SHELL = `Each line, typed or from SCRIPT or a pipe, is one of these. Nothing needs quotes, and an error ends its line only.
  NAME = TEXT: define a name, as in f = y^2 - x^3. x and y stay variables, so y = 1 + x*y^2 is an equation
  COMMAND [POLY] [FLAGS]: ask. With no POLY, about the last polynomial; put a comma between two
${Object.values(KEYWORDS)
  .map((text) => `  ${text}`)
  .join("\n")}`;

const SYSTEMS = `From other systems:
  Python, Sage, Jupyter  import unibranch, with ${shipped(".")} on the PYTHONPATH
  PARI/GP                read("${shipped("unibranch.gp")}")`;

const BATCH = `Each line of input is a request, whose keys are the flags' names in camel case. Flags given here are defaults.
  {"id":"kuo","command":"irreducible","field":"Q","poly":"(y^2-x^3)^2-x^7","timeout":10}
Each is answered by one line, with a result or an error. A line that fails costs no other line its answer.
The exit status is 0 if every line has a result, and otherwise that of the first error.`;

const CERTIFICATE = `FILE is the JSON that analyze --certificate --json prints, or its certificate alone. With no FILE, or with -,
standard input is read. The exit status is 0 if it holds, 2 if it does not, and 3 if it cannot be checked.
The same check, in PARI/GP and over more fields: CERTIFICATE=FILE gp -q ${shipped("verify.gp")}`;

/** What an operand is, unless it is a polynomial. */
const OPERANDS: Readonly<Record<string, string>> = {
  "[PATH]": BATCH,
  "[SCRIPT]": SHELL,
  "[TEXT]": DESIGN,
  "[FILE]": CERTIFICATE,
};

const STATUSES = `Exit status: 0 an answer, whichever the verdict; 2 bad text, field or input;
3 not enough precision, or a limit reached; 1 a bug.`;

function table(
  rows: readonly (readonly [string, string])[],
  width = Math.max(...rows.map(([left]) => left.length)),
): string {
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function flagTable(flags: Flags, hidden: readonly string[] = []): string {
  const shown = Object.entries(flags).filter(([name]) => !hidden.includes(name));
  return table(shown.map(([name, { value = "", help }]) => [`${spelled(name)} ${value}`, help]));
}

/** By what the user has. */
function commandList(more: readonly string[]): string[] {
  const width = Math.max(...[...COMMANDS.keys()].map(({ length }) => length));
  const listed = (names: readonly string[]): string =>
    table(
      names.map((name) => [name, COMMANDS.get(name)?.summary ?? ""]),
      width,
    );
  const groups = GROUPS.map(({ title, subject, commands }) => `${title}: ${subject}\n${listed(commands)}`);
  return more.length > 0 ? [...groups, `Many questions\n${listed(more)}`] : groups;
}

/** The help for one command, or for the whole program. */
export function help(name: string | undefined): string {
  const command = name === undefined ? undefined : COMMANDS.get(name);
  const sections = command
    ? [
        `unibranch ${name}: ${command.summary}`,
        `Usage: unibranch ${name} ${command.operands} [FLAGS]`,
        OPERANDS[command.operands] ?? INPUT,
        ...(name === "shell"
          ? [...commandList([]), "The flags of unibranch shell are the first defaults, as if they were set."]
          : [`Flags:\n${flagTable(command.flags, name === "batch" ? ["json", "format"] : [])}`]),
        `Example:\n  unibranch ${name} ${command.example}`,
      ]
    : [
        "unibranch: proved factorisation in K[[x]][y] and Z_p[y], and the singularities of plane curves",
        "Usage: unibranch [COMMAND] [POLY] [FLAGS]",
        ...commandList(["shell", "batch"]),
        INPUT,
        `Flags of every command (unibranch COMMAND --help shows the others):\n${flagTable(COMMON_FLAGS)}`,
        `Examples:\n${["irreducible", "puiseux", "curve"].map((word) => `  unibranch ${word} ${COMMANDS.get(word)?.example}`).join("\n")}`,
        SYSTEMS,
        STATUSES,
      ];
  return `${sections.join("\n\n")}\n`;
}
