// Gives random programs to gp and Singular, and to the reader, which must find the same polynomial or refuse.
// Usage: node .ci/differential/main.mjs [--seed N] [--count N] [--refusals]
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { Context, UnibranchError } from "../../packages/core/dist/index.js";
import { vectorsOf } from "../../packages/poly/dist/index.js";
import { readPolynomial } from "../../packages/syntax/dist/index.js";
import { gp } from "./gp.mjs";
import { singular } from "./singular.mjs";
import { LAST, resolve, Writer } from "./writer.mjs";

/** The share of the programs that must be answered, among those of a construct whose value is a polynomial with y. */
const FLOORS = { plain: 0.9, comments: 0.4, "matrices and discriminants": 0.4 };

/** Fewer programs than this say nothing of a share. */
const LEAST_COUNT = 100;

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "400" },
    refusals: { type: "boolean", default: false },
  },
});
const [seed, count] = [Number(options.seed), Number(options.count)];
if (!Number.isSafeInteger(seed) || !(count >= LEAST_COUNT))
  throw new Error(`--seed takes an integer, and --count the programs for each system, at least ${LEAST_COUNT}`);

/** One spelling for each polynomial, from terms such as `["-1/2", "y^2", "x^0"]`. */
function canonical(characteristic, terms) {
  const p = BigInt(characteristic);
  const spelled = terms.flatMap(([c, ...powers]) => {
    const coefficient = String(p > 0n ? ((BigInt(c) % p) + p) % p : c);
    return coefficient === "0"
      ? []
      : [[coefficient, ...powers.filter((power) => !power.endsWith("^0")).sort()].join("*")];
  });
  return `${spelled.sort().join(" + ") || 0} over ${p > 0n ? `F${p}` : "Q"}`;
}

/** There is no value if the system rejects the last statement, or if that is not one polynomial. */
function evaluate(system, program) {
  const [command, ...args] = system.command;
  const run = spawnSync(command, args, {
    input: system.script(program),
    encoding: "utf8",
    timeout: 20_000,
    maxBuffer: 2 ** 26,
  });
  if (run.error) throw new Error(`${command} failed on\n${program}`, { cause: run.error });
  const characteristic = /^@characteristic (\d+)/m.exec(run.stdout)?.[1];
  const isPolynomial = system.hasEnded(run) && characteristic !== undefined && !/^@other/m.test(run.stdout);
  const terms = Array.from(run.stdout.matchAll(/^@term (.*)/gm), ([, term]) => term.split(" "));
  return { value: isPolynomial ? canonical(characteristic, terms) : undefined, hasError: system.hasError(run) };
}

/** The value of a program as it is written or, if the system complains of that, as it is meant. */
function truth(system, program) {
  const [written, meant] = [resolve(program, 1), resolve(program, 2)];
  const { value, hasError } = evaluate(system, written);
  return hasError && meant !== written ? evaluate(system, meant).value : value;
}

/** A bug is no refusal: it is given as the value, and so counts as a misreading. */
function reading(text, vars) {
  const context = new Context({ timeout: 10 });
  try {
    const { polynomial, variables, notes } = readPolynomial(text, { vars }, context);
    // One definition on two lines, with no sign of any system, is read as on paper, and the answer says so.
    const warning = notes.find((note) => note.includes("continuing the one above"));
    if (warning) return { refusal: warning };
    if (polynomial.degreeInX === undefined) return { value: "a power series" };
    const { field } = polynomial;
    const { i, j, coefficients } = polynomial.terms(Infinity, context);
    const [[x, y], vectors] = [variables, vectorsOf(field)];
    const rows = Array.from(i, (_, t) => [field.format(vectors.get(coefficients, t)), `${x}^${j[t]}`, `${y}^${i[t]}`]);
    return { value: canonical(field.characteristic, rows) };
  } catch (error) {
    return error instanceof UnibranchError && error.code !== "internal"
      ? { refusal: error.message }
      : { value: error.stack };
  }
}

function show(title, text, lines) {
  console.log(
    [`\n${title}`, text.trimEnd().replace(/^/gm, "  | "), ...lines.map((line) => `  ${line.slice(0, 200)}`)].join("\n"),
  );
}

function compare(system) {
  const tallies = Object.fromEntries(
    system.constructs.map((name) => [name, { programs: 0, answerable: 0, answered: 0, misread: 0 }]),
  );
  const seeds = new Writer(seed);
  for (let n = 0; n < count; n++) {
    const construct = n % 4 === 0 ? "plain" : n % 8 === 1 ? "comments" : seeds.pick(...system.constructs);
    const program = system.write(new Writer(seeds.integer(0, 2 ** 32 - 1)), construct);
    const text = resolve(program, 1).replace(LAST, "");
    const expected = truth(system, program);
    const { value, refusal } = reading(text, seeds.pick(undefined, "x,y"));
    const [tally, title] = [tallies[construct], `${system.name}, program ${n} (${construct})`];
    const isAnswerable = expected?.includes("y^") ?? false;
    tally.programs++;
    if (isAnswerable) tally.answerable++;
    if (refusal !== undefined) {
      if (isAnswerable && options.refusals) show(`Refused: ${title}`, text, [refusal.split("\n")[0]]);
    } else if (value !== expected) {
      tally.misread++;
      show(`MISREAD: ${title}`, text, [
        `${system.name}: ${expected ?? "an error, or not one polynomial"}`,
        `read as: ${value}`,
      ]);
    } else if (isAnswerable) tally.answered++;
  }
  console.log(`\n${system.name}, seed ${seed}`);
  console.table(tallies);
  // A system that rejects everything must not pass either.
  const low = Object.keys(FLOORS).filter((name) => {
    const { programs, answerable, answered } = tallies[name];
    return answered < FLOORS[name] * Math.max(answerable, programs / 2);
  });
  for (const name of low) console.log(`Too few were answered: ${name} needs a share of ${FLOORS[name]}.`);
  return low.length === 0 && Object.values(tallies).every(({ misread }) => misread === 0);
}

process.exitCode = [gp, singular].map(compare).every(Boolean) ? 0 : 1;
