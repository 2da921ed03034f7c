import { expect, test } from "vitest";
import { warningsFor } from "../src/batch/keys.ts";
import { unibranch } from "./cli.ts";

test.each(
  Object.entries({
    field: ["feild", "Field", "fields", "--field", "fied"],
    maxMemory: ["max-memory", "max_memory", "maxmem", "MAXMEMORY"],
    poly: ["ploy", "polynomial"],
    precision: ["percision", "prec", "presicion"],
    timeout: ["time_out", "timeoutSeconds"],
    vars: ["var", "variables"],
    command: ["comand", "cmd"],
    at: ["At"],
    id: ["ID"],
  }),
)("slips for %s get a warning", (meant, slips) => {
  for (const key of slips) expect(warningsFor({ [key]: 1 })).toEqual([expect.stringContaining(`mean "${meant}"?`)]);
});

test("keys of the user's own get none", () => {
  const keys = "source tags note notes expect comment name label file a n x i idx type ref author date title polygon";
  expect(warningsFor(Object.fromEntries(["", ...keys.split(" ")].map((key) => [key, 1])))).toEqual([]);
});

test("a warning is in each answer, and once on standard error, as harmless text", () => {
  const requests = [
    { poly: "y^2+x^2", feild: "F5" },
    { poly: "(", feild: "F5", note: "" },
    { poly: "y", "timeout\x1b[2J\x9b\n": 1 },
    { poly: "y" },
  ];
  const { stdout, stderr } = unibranch(["batch", "--jobs", "2"], requests.map((r) => JSON.stringify(r)).join("\n"));
  const answers = stdout.split("\n", 4).map((line) => JSON.parse(line));
  const warning = 'the key "feild" is unknown, and was ignored; did you mean "field"?';
  expect(answers[0]).toMatchObject({ result: { input: { field: "Q" } }, warnings: [warning] });
  expect(answers[1]).toMatchObject({ error: { code: "syntax" }, warnings: [warning] });
  expect(answers[3]).not.toHaveProperty("warnings");
  expect(stderr.split("\n")).toEqual([
    `unibranch: warning: request 1: ${warning}`,
    expect.stringContaining('"timeout\\u001b[2J\ufffd\\n"'),
    "",
  ]);
});
