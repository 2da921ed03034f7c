import { Context, run } from "@unibranch/api";
import { Workbench } from "@unibranch/api/internal";
import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";

const outcome = (work) => {
  try {
    return work();
  } catch (error) {
    return error.message;
  }
};

const FIBRE = [
  { command: "analyze" },
  { command: "analyze", trace: true },
  { command: "analyze", certificate: true },
  { command: "irreducible" },
  { command: "irreducible", absolute: true },
  { command: "irreducible", explain: true },
  { command: "balanced" },
  { command: "factor", precision: 4 },
  { command: "factor", precision: 9 },
  { command: "basis" },
];
const CURVE = [
  ...["curve", "genus", "places", "differentials", "model", "components", "germ"].map((command) => ({ command })),
  { command: "germ", at: "1,0" },
  { command: "places", at: "1", of: "y/x", terms: 3 },
  { command: "divisor", of: "dx/y" },
  { command: "riemann-roch", divisor: "3*infinity" },
];
const FIELD = [
  { command: "basis" },
  { command: "basis", primes: "2" },
  { command: "places" },
  { command: "places", primes: "2,5", of: "y + 1" },
  { command: "divisor", of: "6" },
];
const SERIES = [
  { command: "terms", count: 5 },
  { command: "terms", count: 30 },
  { command: "recurrence" },
  { command: "asymptotics" },
];

test.each([
  [{ poly: "((y^2 - x^3)^2 - x^7)*(y - x)" }, FIBRE],
  [{ poly: "(y^2 - 2)^2 - 8*y", field: "Qp2" }, FIBRE],
  [{ poly: "y^2 - sin(x)^2*(1 + x)" }, FIBRE],
  [{ poly: "y^3 - x^2*(x - 1)^2*(x + 1)" }, CURVE],
  [{ poly: "y^2 - x^3*(x - 1)*(x^3 + 2)", field: "F7" }, CURVE],
  [{ poly: "y^3 - y^2 - 2*y - 8" }, FIELD],
  [{ poly: "y = 1 + x*y + x^2*y^2" }, SERIES],
])("earlier questions about %j change no answer", (subject, questions) => {
  const { pick } = dice(30);
  const cold = new Map(questions.map((one) => [one, outcome(() => run({ ...subject, ...one }))]));
  for (let round = 0; round < cases(2, 30); round++) {
    const bench = new Workbench();
    for (const one of Array.from({ length: 8 }, () => pick(questions)))
      expect(outcome(() => bench.use(new Context(), (context) => run({ ...subject, ...one }, context)))).toEqual(
        cold.get(one),
      );
  }
});

/** The checkpoints that the last of the requests passes. */
function workFor(...requests) {
  const bench = new Workbench();
  let count = 0;
  for (const request of requests) {
    count = 0;
    bench.use(new Context({ shouldStop: () => ++count < 0 }), (context) => run(request, context));
  }
  return count;
}

test.each([
  ["y^4 - 1234567*y^2 + 7654321*y + 1024", { command: "basis" }, { command: "places" }],
  ["y^5 - x^2*(x - 1)^3*(x + 1)^2*(x - 2)", { command: "differentials" }, { command: "riemann-roch", divisor: "K" }],
  ["((y^2 - x^3)^2 - x^7)^2 - x^15", { command: "analyze" }, { command: "analyze", explain: true }],
  ["y^5 - x^2*(x - 1)^3*(x + 1)^2*(x - 2)", { command: "curve" }, { command: "curve", numeric: 3 }],
])("work on %s is reused", (poly, first, second) => {
  expect(workFor({ poly, ...first }, { poly, ...second })).toBeLessThan(0.8 * workFor({ poly, ...second }));
});

test("what was read answers to the limits of the present question", () => {
  const [bench, poly] = [new Workbench(), "y^2 - sin(x)^2"];
  let isOver = false;
  const ask = (precision, limits) =>
    bench.use(new Context(limits), (context) => run({ command: "factor", poly, precision }, context));
  ask(3, { shouldStop: () => isOver });
  isOver = true;
  expect(ask(40)).toEqual(run({ command: "factor", poly, precision: 40 }));
  expect(() => ask(80, { shouldStop: () => true })).toThrow("cancelled");
});

test.each([{ poly: "(y^2 + 5*y - 5)^3 + 625*y", field: "Qp5" }, { poly: "((y + x + x^2)^2 - x^3)^2 - x^7 + x^5*y^3" }])(
  "a trace of %j leaves no keys of its own in the next answer",
  (subject) => {
    for (const command of ["analyze", "irreducible"]) {
      const bench = new Workbench();
      const ask = (keys) => bench.use(new Context(), (context) => run({ ...subject, command, ...keys }, context));
      ask({ trace: true });
      expect(ask({})).toEqual(run({ ...subject, command }));
    }
  },
);
