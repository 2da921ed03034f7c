import { expect, test } from "vitest";
import { asymptotics, formatResult, genus, germ, run } from "../src/index.ts";

test.each([
  ["genus", "w^2 - u^3 - 1", "u,w"],
  ["genus", "s^2 - r^5 - 1", "r,s"],
  ["curve", "b^2 = a^3 + a^2", "a,b"],
  ["curve", "x^3 - q^2", "x,q"],
  ["curve", "alpha^2 + beta^2 - 1", "alpha,beta"],
  ["genus", "c^4 + a^4 + b^4", "a,b,c"],
  ["components", "r^2 - 4", "x,r"],
  ["germ", "s^2 - r^3", "r,s"],
  ["factor", "F^2 - F + x", "x,F"],
  ["factor", "r^2 - 2", "x,r"],
  ["analyze", "y^2 - q^3", "q,y"],
  ["puiseux", "lambda^2 - epsilon", "epsilon,lambda"],
  ["puiseux", "x^3 - eps*x - eps", "eps,x"],
  ["puiseux", "r = s + r^2", "s,r"],
  ["asymptotics", "T = z*(1 + T + T^2) + z^2*T^3", "z,T"],
  ["asymptotics", "T*(1 - z) - 1", "z,T"],
  ["asymptotics", "x = A - x*A", "x,A"],
])("%s of %s takes the variables %s, and says so", (command, poly, vars) => {
  const [chosen, named] = [run({ command, poly }), run({ command, poly, vars })];
  expect({ ...chosen, input: { ...chosen.input, notes: [], noteParts: undefined } }).toEqual(named);
  const [first, second] = vars.split(",");
  expect(formatResult(chosen)).toMatch(
    new RegExp(`Note: .*taken as \\(${first}, ${second}|Note: ${first} is taken as`),
  );
});

test("the answers in chosen variables are the known ones", () => {
  expect([genus({ poly: "w^2 - u^3 - 1" }).genus, genus({ poly: "c^4 + a^4 + b^4" }).genus]).toEqual([1, 3]);
  expect(germ({ poly: "s^3 - r^5" }).milnor).toBe(8);
  for (const poly of ["x = A(x) - A(x)^2", "z = T(z) - T(z)^2", "x = A - A^2", "F^2 - F + x", "T^2 - T + z"])
    expect(asymptotics({ poly, root: "0" }).terms.slice(0, 6).join(), poly).toBe("0,1,1,2,5,14");
});

test.each([
  [{ command: "factor", poly: "r^2 - s^3" }, /which of r, s is the series variable/],
  [{ command: "factor", poly: "F^2 - y" }, /unclear/],
  [{ command: "factor", poly: "y^2 - a" }, /unclear/],
  [{ command: "germ", poly: "s - r^2", at: "2,4" }, /the first coordinate/],
  [{ command: "genus", poly: "y^2 - foo" }, /unclear/],
  [{ command: "genus", poly: "x^2 + y^2 - r^2" }, /r is a parameter/],
  [{ command: "asymptotics", poly: "x = A(x) - A(x)^2", vars: "A,x" }, /contradicts vars/],
])("%j is still asked about", (request, message) => {
  expect(() => run(request)).toThrow(message);
});
