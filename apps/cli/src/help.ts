import { COMMANDS, COMMON_FLAGS, type Flags, spelled } from "./commands.ts";

const INPUT = `POLY is a polynomial in y whose coefficients are polynomials or power series in x. Paste it as Singular,
Maple, Mathematica, Sage, Magma, OSCAR, PARI, SymPy or LaTeX print it. It may be an equation (y^2 = x^3) or start with
definitions (w = y^2-x^3; w^2-x^7). With no POLY and no --file, or with -, standard input is read.`;

const BATCH = `Each line of input is a request, whose keys are the flags' names in camel case. Flags given here are defaults.
  {"id":"kuo","command":"irreducible","field":"Q","poly":"(y^2-x^3)^2-x^7","timeout":10}
Each is answered by one line, with a result or an error. A line that fails costs no other line its answer.
The exit status is 0 if every line has a result, and otherwise that of the first error.`;

const STATUSES = `Exit status: 0 an answer, whichever the verdict; 2 bad text, field or input;
3 not enough precision, or a limit reached; 1 a bug.`;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function flagTable(flags: Flags, hidden: readonly string[] = []): string {
  const shown = Object.entries(flags).filter(([name]) => !hidden.includes(name));
  return table(shown.map(([name, { value = "", help }]) => [`${spelled(name)} ${value}`, help]));
}

/** The help for one command, or for the whole program. */
export function help(name: string | undefined): string {
  const command = name === undefined ? undefined : COMMANDS.get(name);
  const sections = command
    ? [
        `unibranch ${name}: ${command.summary}`,
        `Usage: unibranch ${name} ${command.operands} [FLAGS]`,
        name === "batch" ? BATCH : INPUT,
        `Flags:\n${flagTable(command.flags, name === "batch" ? ["json", "format"] : [])}`,
        `Example:\n  unibranch ${name} ${command.example}`,
      ]
    : [
        "unibranch: proved factorisation in K[[x]][y] and Z_p[y], and the singularities of plane curves",
        "Usage: unibranch [COMMAND] [POLY] [FLAGS]",
        `Commands:\n${table([...COMMANDS].map(([word, { summary }]) => [word, summary]))}`,
        INPUT,
        `Flags of every command (unibranch COMMAND --help shows the others):\n${flagTable(COMMON_FLAGS)}`,
        `Examples:\n${["irreducible", "puiseux", "curve"].map((word) => `  unibranch ${word} ${COMMANDS.get(word)?.example}`).join("\n")}`,
        STATUSES,
      ];
  return `${sections.join("\n\n")}\n`;
}
