import { expect, test } from "vitest";
import { formatResult, requestSchema, run } from "../src/index.ts";

test.each([
  [{ field: "GF(2^4097)" }, /4096 on the degree of an extension/],
  [{ poly: "R.<x,y> = GF(2^4097)[]; y^2 - x" }, /4096 on the degree of an extension/],
  [{ field: "GF(3,5000)" }, /4096 on the degree of an extension/],
  [{ field: "GF(2^100000000)" }, /bits in the size of a field/],
  [{ field: "GF(2^5000+2)" }, /not a prime or a power of one/],
  [{ field: "GF(2^-1)" }, /not an integer/],
  [{ command: "puiseux", poly: "y^2 - x^(1/1000000007)" }, /common denominator of the exponents/],
  [{ command: "equation", poly: "y = x^(1/1000000007)" }, /common denominator of the exponents/],
  [{ command: "factor", poly: "y^2 - x^(1/1000000007)" }, /a fractional exponent is allowed only/],
  [{ poly: "y^2 - (1 + x)^(1/1000000007)" }, /index of a root/],
  [{ command: "family", global: true, poly: "x^2000 + y^2000 + t*x*y + 1" }, /degree of a family/],
  [{ command: "family", global: true, poly: "(x + y + z)^2000 + t*x^2000" }, /degree of a family/],
  [{ command: "family", global: true, poly: "y^2 - x^2000 - t" }, /degree of a family/],
  ...["C", "CC", "ℂ", "\\mathbb{C}", "R", "QQbar", "ComplexField(53)"].map((field) => [
    { field },
    /write Q in its place/,
  ]),
])("%j is refused for its true cause", (request, cause) => {
  expect(() => run({ poly: "y^2 - x", ...request })).toThrow(cause);
});

test("the schema describes a key by each command that takes it", () => {
  const { at } = requestSchema().properties;
  expect(at.description).toMatch(
    /For analyze, [^:]*: the fibre.* For germ, [^:]*: the point.* For basis: give the local/,
  );
});

test.each(["analyze", "irreducible", "balanced", "factor", "puiseux"])(
  "%s says first that y does not occur",
  (command) => {
    const lines = (poly: string) => formatResult(run({ command, poly })).split("\n");
    expect(lines("x^2 - 20")[1]).toMatch(/y does not occur.*to factor in x, ask the command components/);
    expect(lines("t^2 + 1")[1]).toMatch(/y does not occur.*to factor in t/);
    for (const poly of ["5", "sin(x)"]) expect(lines(poly).join()).toMatch(/^(?!.*components).*y does not occur/);
  },
);

test.each([{ poly: "y^2 - sin(x)" }, { poly: "y^2 - x + O(x^3)" }, { poly: "y^2 - 5 + O(5^3)" }])(
  "no global command is advised for $poly",
  (request) => expect(formatResult(run(request))).not.toContain("components"),
);
