import { FieldError, InputError, PrecisionError } from "@unibranch/core";
import { describe, expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import { analyze, balanced, factor, irreducible } from "../src/index.ts";

const shapes = (poly: string, field?: string): string[] =>
  analyze({ poly, field }).factors.map(({ e, f }) => `${e},${f}`);

describe("extensions of Q_p", () => {
  test.each([
    ["Qp5[a]/(a^2+2)", "y^2 - 2", ["1,1", "1,1"], "5"],
    ["Qp5(sqrt(5))", "y^4 - 5", ["2,1", "2,1"], "a"],
    ["Q_2(i)", "y^2 + 1", ["1,1", "1,1"], "i + 1"],
    ["Qp3[a]/(a^2+1)[b]/(b^3-3)", "y^2 - b", ["2,1"], "b"],
    [undefined, "R.<t> = Qp(5)[]; K.<a> = Qp(5).extension(t^2 - 5); S.<y> = K[]; y^2 - a", ["2,1"], "a"],
    [undefined, "y^2 - Mod(a, a^2 - 5) + O(5^3)", ["2,1"], "a"],
  ])("%s: %s", (field, poly, expected, uniformiser) => {
    const { input } = analyze({ poly, field });
    expect([shapes(poly, field), input.uniformiser]).toEqual([expected, uniformiser]);
    expect(shapes(input.poly, input.field)).toEqual(expected);
  });

  test("short factors are printed as they were written, and multiplicities are found", () => {
    const { factors } = factor({ poly: "(y^2 - a)*(y - a + 3)^2", field: "Qp2[a]/(a^4+2*a^2+4)", precision: 30 });
    expect(factors.map(({ poly, multiplicity }) => [poly, multiplicity])).toEqual([
      ["y - a + 3", 2],
      ["y^2 - a", 1],
    ]);
  });

  test("what is no field is refused", () => {
    expect(() => shapes("y", "Qp5[a]/(a^2+1)")).toThrow(/splits over Qp5: it is \(a . 57\)\*\(a . 57\) modulo 5\^3/);
    for (const field of ["Qp5(t)", "Qp5[a]/(a^2-1)", "Qp5(i)", "Qp5[a]/(a^2+2+O(5^3))"])
      expect(() => shapes("y", field)).toThrow(FieldError);
  });
});

describe("coefficients with O(p^n)", () => {
  test.each([
    ["(1 + O(5^20))*x^2 + O(5^20)*x + 4*5 + 4*5^2 + O(5^21)", ["2,1"]],
    ["y^2 + O(5)*y + 5 + O(5^2)", ["2,1"]],
    ["(1 + O(5^2))*y^2 + 5^31 + O(5^32)", ["2,1"]],
    ["y^2 + 2*5^-4 + O(5^-3)", ["1,2"]],
    ["(y - 1 + O(5^3))*(y^2 - 5/(1 + O(5^3)))", ["1,1", "2,1"]],
  ])("%s", (poly, expected) => expect(shapes(poly)).toEqual(expected));

  test("too few digits, and a wrong base, are errors", () => {
    for (const poly of ["y^2 + O(5^3)", "O(5^9)*y^3 + y^2 + 2", "y^2 + 1/O(5)", "y^2 + 1 + O(2)", "O(5)"])
      expect(() => shapes(poly)).toThrow(PrecisionError);
    expect(() => factor({ poly: "y^2 + 1 + O(5^4)", precision: 5 })).toThrow(PrecisionError);
    expect(() => shapes("y + O(7^3)", "Qp5")).toThrow(FieldError);
    expect(() => shapes("y + O(a^3)", "Qp5[a]/(a^2+2)")).toThrow(InputError);
  });

  test.each([
    ["Qp2", "2"],
    ["Qp3", "3"],
    ["Qp2[a]/(a^2+1)", "(a+1)"],
    ["Qp3[a]/(a^3-3)", "a"],
  ])("an answer over %s holds for random completions", (field, pi) => {
    const context = seeded(7);
    const draw = (n: number): number => context.random() % n;
    const commands = [
      analyze,
      irreducible,
      balanced,
      (request: { poly: string }) => factor({ ...request, precision: 2 }),
    ];
    let answered = 0;
    for (let round = 0; round < cases(10, 100); round++) {
      const rows = Array.from({ length: 3 + draw(3) }, () => {
        const v = draw(4) - 1;
        return { centre: `(${draw(9) - 3})*${pi}^(${v})`, end: draw(4) > 0 && `${pi}^(${v + 1 + draw(8)})` };
      });
      const text = (tail: (end: string) => string): string =>
        rows.map(({ centre, end }, i) => `(${centre} + ${end ? tail(end) : 0})*y^${i}`).join(" + ");
      for (const command of commands) {
        let result: object;
        try {
          result = command({ poly: text((end) => `O(${end})`), field } as { poly: string });
        } catch (error) {
          if (error instanceof PrecisionError || error instanceof InputError) continue;
          throw error;
        }
        answered++;
        // A completion of a leading 1 + O(p^n) is not monic, and is given no index.
        const { input: _, reason: __, indexValuation: ___, ...proved } = result as Record<string, unknown>;
        for (let k = 0; k < 3; k++)
          expect(command({ poly: text((end) => `${draw(27)}*${end}`), field } as { poly: string })).toMatchObject(
            proved,
          );
      }
    }
    expect(answered).toBeGreaterThan(cases(10, 100));
  });
});
