/** Which command answers over which field, found by asking. */
import { analyze, run, UnibranchError } from "@unibranch/api";
import { GROUPS } from "@unibranch/api/internal";
import { code, table } from "./markdown.ts";

/** Each with a constant c that lies in no smaller field: `asymptotics` takes a rational series over Q(i) too. */
const CONSTANTS: Readonly<Record<string, string>> = {
  Q: "1",
  "Q(i)": "i",
  F7: "1",
  F9: "a",
  "Q(t)": "t",
  Qp5: "1",
  "Qp5(sqrt(5))": "sqrt(5)",
};
const FIELDS = Object.keys(CONSTANTS);

/** A question for each group that makes sense over any field. A command ignores the keys that it does not take. */
const SAMPLES: Readonly<Record<string, { poly: string } & Record<string, string>>> = {
  "A fibre": { poly: "y^3 - y + 3" },
  "A germ": { poly: "y^2 + x*y - c*x^3", other: "y - x^2" },
  "A curve": { poly: "y^2 + x*y - c*x^3", of: "y", divisor: "infinity" },
  "A number field": { poly: "y^3 + y + 1", other: "y^3 + y + 1", of: "y + 2" },
  "A series": { poly: "y = 1 + c*x*y^2" },
};

function answers(group: string, command: string, field: string): boolean {
  const sample = { ...SAMPLES[group], poly: SAMPLES[group].poly.replace("c", CONSTANTS[field]), field };
  const own: Record<string, () => object> = {
    equation: () => ({ poly: "<2,3>" }),
    family: () => ({ poly: "y^2 + s*x^2 - x^3", parameter: "s" }),
    verify: () => ({ certificate: analyze({ ...sample, certificate: true }).certificate }),
  };
  try {
    run({ command, ...sample, ...own[command]?.() });
    return true;
  } catch (error) {
    if (error instanceof UnibranchError && error.code !== "internal") return false;
    throw error;
  }
}

/** One row for the commands of a group that take the same fields. */
export function fieldTable(): string {
  const rows = GROUPS.flatMap(({ title, commands }) => {
    const alike = new Map<string, string[]>();
    for (const command of commands) {
      const marks = FIELDS.map((field) => (answers(title, command, field) ? "yes" : "–")).join();
      if (!marks.includes("yes")) throw new Error(`${command} answers its sample question over no field`);
      alike.set(marks, [...(alike.get(marks) ?? []), code(command)]);
    }
    return [...alike].map(([marks, names]) => [`${title}: ${names.join(", ")}`, ...marks.split(",")]);
  });
  return table(["Commands", ...FIELDS.map((field) => field.replace("sqrt(5)", "√5"))], rows);
}
