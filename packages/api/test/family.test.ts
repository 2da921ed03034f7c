import { describe, expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import { analyze, components, curve, family, germ, puiseux, run } from "../src/index.ts";

const minpolys = (request) =>
  family(request)
    .special.map(({ minpoly }) => minpoly)
    .sort();

/** The answer of a command at a root of the polynomial in t, or `undefined` if it has none. */
function at(minpoly, request) {
  try {
    return run({ ...request, field: `Q[t]/(${minpoly})` });
  } catch (error) {
    if (error.code !== "input") throw error;
    return undefined;
  }
}

const listOf = (result) =>
  result?.reduced === false
    ? undefined
    : result?.tally
        .map(({ key, count }) => `${count} ${key}`)
        .sort()
        .join();

/** Every value that a coefficient of the random families can make special by itself, and some others. */
const COEFFICIENTS = ["t", "(t - 1)", "(t + 2)", "(t^2 - 2)", "(t^2 + 1)", "2", "-1", "3"];
const SAMPLES = ["t", "t - 1", "t + 1", "t - 2", "t + 2", "t - 3", "t^2 - 2", "t^2 + 1", "2*t - 1", "t - 17"];

describe("a random family agrees with its members", () => {
  const random = seeded(16);
  const pick = (list) => list[random.random() % list.length];
  const c = () => pick(COEFFICIENTS);
  const monomial = (degree) => {
    const j = random.random() % (degree + 1);
    return `(${c()})*x^${j}*y^${degree - j}`;
  };
  const shapes = [
    () => `${monomial(3)} + ${monomial(3)} + ${monomial(4)} + x^6 + y^5`,
    () => `(y^2 - (${c()})*x^3)^2 + (${c()})*x^5*y + (${c()})*x^7 + y^6`,
    () => `(y^2 - (${c()})*x^2)^2 + ${monomial(5)} + ${monomial(6)} + x^7`,
    () => `x*(y - (${c()})*x - x^2)*(y - (${c()})*x - (${c()})*x^2 + x^3)*(x + y^2*(${c()}))`,
  ];
  test.each(Array.from({ length: cases(8, 60) }, (_, n) => shapes[n % 4]()))("%s", (poly) => {
    const { generic, special } = family({ poly });
    const keys = new Map(special.map((one) => [one.minpoly, one.germ?.key]));
    expect([...keys.values()]).not.toContain(generic.key);
    for (const value of new Set([...SAMPLES, ...keys.keys()]))
      expect(at(value, { command: "germ", poly })?.key, value).toBe(keys.has(value) ? keys.get(value) : generic.key);
  });

  const cubic = () => `x^3 + ${monomial(3)} + ${monomial(2)} + y^2 + ${monomial(1)}`;
  const quartic = () => `x^4 + y^4 + ${monomial(3)} + ${monomial(2)}`;
  test.each(Array.from({ length: cases(3) }, (_, n) => (n % 3 < 2 ? cubic() : quartic())))(
    "the whole of %s",
    (poly) => {
      const { generic, special } = family({ poly, global: true });
      const members = new Map(special.map((one) => [one.minpoly, one.curve]));
      expect([...members.values()].map(listOf)).not.toContain(listOf(generic));
      const degree = poly.startsWith("x^3") ? 3 : 4;
      for (const value of new Set([
        ...SAMPLES,
        ...special.filter((one) => one.degree <= 4).map((one) => one.minpoly),
      ])) {
        const [found, expected] = [
          at(value, { command: "curve", poly }),
          members.has(value) ? members.get(value) : generic,
        ];
        // A member of lower degree has the line at infinity too.
        if (found?.degree === degree)
          expect([listOf(found), found.genus], value).toEqual([listOf(expected), expected?.genus]);
      }
    },
  );
});

test.each([
  ["x^4 + t*x^2*y^2 + y^4 + x^5", ["t + 2", "t - 2"]],
  ["y^2 - (3*t - 1)*(t^2 - 2)*(t^2 + t + 1)*x^2 - x^3", ["3*t - 1", "t^2 + t + 1", "t^2 - 2"]],
  // The collision is seen only in the second residue field.
  ["(y^2 - 2*x^2)^2 - x^4*(y - t*x)^2 + x^8", ["t^2 - 2"]],
  // Only the tangent moves, at t = 0 onto the axis of the projection.
  ["(t*y + x)^2 - y^3 - x^3*y", []],
  // Only a modulus changes.
  ["x^4 + y^5 + t*x^2*y^3", []],
  ["(t - 1)*(y^2 - x^3/t)", ["t", "t - 1"]],
  // A repeated factor that misses the point, except once.
  ["(y^2 - x^3)*(y + x - t)^2", ["t"]],
])("the special values of %s", (poly, expected) => expect(minpolys({ poly })).toEqual(expected));

test("the point may move, miss the curve, or have a pole", () => {
  expect(minpolys({ poly: "y^2 - (x - 1/t)^2*(x - 2)", at: "1/t,0" })).toEqual(["2*t - 1", "t"]);
  expect(minpolys({ poly: "y^2 - x^2*(x - 1)", at: "t,0" })).toEqual(["t", "t - 1"]);
  const { generic, reason, special } = family({ poly: "y^2 - x^3 - t" });
  expect([generic, reason, special.map((one) => one.germ.type)]).toEqual([
    undefined,
    expect.stringMatching(/not pass/),
    ["A2"],
  ]);
});

test("a projective point is followed out of its chart", () => {
  expect(family({ poly: "y - x^3", at: "0:1:t" }).special).toMatchObject([{ minpoly: "t", germ: { type: "A2" } }]);
  expect(minpolys({ poly: "y^2 - x^3 - 1", at: "0:1:t" })).toEqual(["t", "t + 1", "t - 1"]);
  expect(minpolys({ poly: "y^2*z - x^3", at: "t:1:t^3" })).toEqual([]);
  expect(minpolys({ poly: "x*z - y^2", at: "1:t:t^2" })).toEqual([]);
  expect(minpolys({ poly: "y^2 - x^3/t - t" })).toEqual([]);
});

test("the parameter is found among constants and other parameters", () => {
  expect(minpolys({ poly: "y^2 - (t^2 - 2)*x^2 - sqrt(2)*x^3" })).toEqual(["t + a", "t - a"]);
  expect(minpolys({ poly: "y^2 - (s^2 - t)*x^2 - x^3", field: "Q(s,t)", parameter: "s" })).toEqual(["s^2 - t"]);
  expect(minpolys({ poly: "u^2 - lambda*v^2 - v^3" })).toEqual(["lambda"]);
  expect(family({ poly: "y^2 - x^3" })).toMatchObject({ generic: { type: "A2" }, special: [] });
});

test.each([
  ["y^2 - x*(x - 1)*(x - t)", ["t", "t - 1"]],
  ["x^3 + y^3 + 1 - 3*t*x*y", ["t - 1", "t^2 + t + 1"]],
  ["x^3 + y^3 + z^3 - 3*t*x*y*z", ["t - 1", "t^2 + t + 1"]],
  ["t*x^2 + y^2 - 1", ["t"]],
  // The line at infinity joins in.
  ["t*x*y + x + y + 1", ["t", "t - 1"]],
  // The nodes move, and stay nodes.
  ["x*y*(x + t*y - 1)*(x - y)", []],
])("the whole curve %s", (poly, expected) => expect(minpolys({ poly, global: true })).toEqual(expected));

test("what is printed over parameters reads back", () => {
  const poly = "(s*y^2 - x/(t + 1))*(y - x^2/(s - t) + 1/2)";
  const { unit, components: found } = components({ poly, field: "Q(s,t)" });
  const difference = `${poly} - (${unit})*${found.map((one) => `(${one.poly})`).join("*")} + y`;
  expect(components({ poly: difference, field: "Q(s,t)" }).components.map((one) => one.poly)).toEqual(["y"]);
  const [point] = curve({ poly: "y^2 - (x^2 - t)^2*x", field: "Q(t)" }).singularPoints;
  expect(germ({ poly: "y^2 - (x^2 - t)^2*x", field: point.field, at: point.coordinates.slice(0, 2).join() }).type).toBe(
    "A1",
  );
});

test("the series of a parameter are those of its closed form", () => {
  const [, catalan] = puiseux({ poly: "y = 1 + t*x*y^2", field: "Q(t)", order: 4 }).expansions;
  expect(catalan.series).toBe("1 + t*x + 2*t^2*x^2 + 5*t^3*x^3 + O(x^4)");
  expect(catalan.parameter).not.toBe("t");
});

test.each([
  "ring r=(0,t),(x,y),ds; poly f=y2-t*x2/(t+1);",
  "R = frac(QQ[t])[x,y]\ny^2-t*x^2",
  "K.<t> = QQ[]; R.<x,y> = Frac(K)[]; y^2 - t*x^2",
])("%s declares its field", (poly) => {
  const { input, factors } = analyze({ poly });
  expect([input.field, factors.length, input.notes.at(-1)]).toEqual([
    "Q(t)",
    1,
    "the answer holds for generic values of t",
  ]);
});

test.each([
  [{ command: "germ", poly: "y^2 - t*x^3" }, "syntax", /--field "Q\(t\)"/],
  [{ command: "germ", poly: "y^2 - c*t*x^3", field: "Q(t)" }, "syntax", /--field "Q\(t,c\)"/],
  [{ command: "germ", poly: "y^2 - x^3", field: "F5(t)" }, "field", /not perfect/],
  [{ command: "germ", poly: "y^2 - x^3", field: "Q(x)" }, "field", /variable and a parameter/],
  [{ command: "germ", poly: "y^2 - x^3", field: "Q(sqrt2)" }, "field", /constant/],
  [{ command: "germ", poly: "y^2 - x^3", field: "Q(zeta5)" }, "field", /constant/],
  [{ command: "germ", poly: "y^2 - x^3", field: "Q(pi)" }, "field", /constant/],
  [{ command: "germ", poly: "y^2 - t^1000000000*x^3", field: "Q(t)" }, "limit", /degree in a parameter/],
  [{ command: "family", poly: "y^2 = x^3 + ax + 1", global: true }, "input", /product.*--parameter a$/],
  [{ command: "germ", poly: "ring r=(0,i),(x,y),ds; poly f=x2+i*y3;" }, "field", /constant/],
  [{ command: "equation", poly: "x=t^2; y=t^3", field: "Q(t)" }, "field", /parameter/],
  [{ command: "family", poly: "y^2 - s*x^2 - t*x^3" }, "input", /s, t; choose it/],
  [{ command: "family", poly: "(y - t*x)^2*(y + x)" }, "input", /generic member.*not reduced/],
  [{ command: "family", poly: "(y - t*x)^2*(y + x)", global: true }, "input", /generic member.*not reduced/],
  [{ command: "family", poly: "y^2 - x^3/(t - x)" }, "input", /needs a polynomial/],
  [{ command: "family", poly: "y^2 - (x^2 - t)^3", at: "x^2 - t,0" }, "input", /rational in its parameter/],
])("%j is refused", (request, code, message) => {
  expect(() => run(request)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
