import { expect, test } from "vitest";
import { basis, formatResult, run } from "../src/index.ts";

test("the text of a number field ends in a list that pastes", () => {
  const text = formatResult(basis({ poly: "a^3 - a^2 - 2*a - 8" }));
  expect(text).toContain("(2) = P1*P2*P3");
  expect(text.split("\n").at(-1).trim()).toBe("[1, a, (a^2 + a)/2]");
});

test("the base ring follows from the input", () => {
  expect(basis({ poly: "y^2 - 45" })).toMatchObject({ discriminant: "5", index: "6" });
  expect(basis({ poly: "y^2 - 45", primes: [3] })).toMatchObject({ discriminant: "20", maximalAt: ["3"] });
  expect(basis({ poly: "y^2 - 45", field: "Qp3" }).basis[1]).toEqual({ numerator: "y", denominator: "3" });
  expect(basis({ poly: "y^2 - x^3*(x^2 + 1)^4" })).toMatchObject({ discriminant: "x", indexDegree: 5 });
  expect(basis({ poly: "y^2 - x^3*(x^2 + 1)^4", at: "x^2 + 1" }).indexValuation).toBe(2);
  expect(basis({ poly: "y^2 - sin(x)^5 + O(x^9)", at: 0 }).indexValuation).toBe(2);
  expect(basis({ poly: "y^2 - (x - t)^3", field: "Q(t)" }).index).toBe("x - t");
});

test("a cubic that is not monic has the ring of its binary form", () => {
  // Delone and Faddeev: a·y³ + b·y² + c·y + d gives 1, a·y, a·y² + b·y. Here −27x² + 14x − 3 is square-free.
  const found = basis({ poly: "x*y^3+y^2+y+1" });
  expect(found.basis).toEqual(["1", "x*y", "x*y^2 + y"].map((numerator) => ({ numerator, denominator: "1" })));
  expect(found.discriminant).toBe("x^2 - 14/27*x + 1/9");
});

test("every prime that was asked for is listed, with the splitting that cubic residues give", () => {
  const degrees = (poly: string) =>
    basis({ poly, primes: "31,7,5,3" }).primes.map(
      ({ p, factors }) => `${p}: ${factors.map(({ e, f }) => `${e}/${f}`)}`,
    );
  // All three define the field of the cube root of 2.
  for (const poly of ["x^3 - 2", "x^3 - 250", "125*x^3 - 2"])
    expect(degrees(poly)).toEqual(["3: 3/1", "5: 1/1,1/2", "7: 1/3", "31: 1/1,1/1,1/1"]);
  expect(formatResult(basis({ poly: "x^3 - 2", primes: 5 }))).toContain("(5) = P1*P2   residue degrees 1, 2");
});

test.each([
  [{ poly: "(y^2 + 1)^2*y" }, /repeated factor y\^2 \+ 1/],
  [{ poly: "(y - x)^2*y" }, /repeated factor y - x/],
  [{ poly: "y^3 - x", field: "F3" }, /inseparable/],
  [{ poly: "y^3 - x", field: "F3", at: 0 }, /inseparable/],
  [{ poly: "y^2 - exp(x)" }, /--at 0/],
  [{ poly: "y^2 - 2", primes: "2,9" }, /9 is not a prime/],
  [{ poly: "y^2 - x", primes: "2" }, /one variable/],
  [{ poly: "y^2 - 2", field: "Q(i)" }, /over Q or a p-adic field/],
  [{ poly: "y^2 - 5", at: 2 }, /--primes 2 or --field Qp2/],
  [{ poly: "7" }, /positive degree/],
])("%j is refused", (request, message) => {
  expect(() => run({ command: "basis", ...request })).toThrow(
    expect.objectContaining({ code: "input", message: expect.stringMatching(message) }),
  );
});
