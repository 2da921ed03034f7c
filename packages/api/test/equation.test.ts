import { describe, expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { components, equation, formatResult, germ } from "../src/index.ts";

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/** A canonical key, written without the code under test. Its first exponent is at least a/b, or past it if `isInner`. */
function randomKey(random, depth, index = 1, [a, b] = [1, 1], isInner = false) {
  const { below, pick } = random;
  if (depth === 0 || (isInner && below(3) === 0)) return "o";
  const grid = index * pick([1, 1, 2, 2, 3]);
  const steps = Math.floor((a * grid) / b) + Number(isInner) + below(3);
  const [n, d] = [steps / gcd(steps, grid), grid / gcd(steps, grid)];
  const jumped = (index * d) / gcd(index, d);
  const limb = (e) => `${e > index ? `${e}:` : ""}${randomKey(random, depth - 1, e, [n, d], true)}`;
  const limbs = Array.from({ length: (jumped > index ? 1 : 2) + below(2) }, () => limb(jumped));
  if (below(4) === 0) limbs.push(limbs[0]);
  if (jumped > index && below(3) === 0) limbs.push(limb(index));
  const names = [...new Set(limbs)].sort().map((name) => {
    const count = limbs.filter((other) => other === name).length;
    return count > 1 ? `${count}*${name}` : name;
  });
  return `${d === 1 ? n : `${n}/${d}`}(${names.join(",")})`;
}

const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe("from a class", () => {
  test.each(["Q", "F32003", "F5", "F3", "F2", "GF(2^2)"])(
    "the germ of the equation of a key is that key, over %s",
    (field) => {
      const random = dice(15);
      let found = 0;
      for (let round = 0; round < cases(12, 100); round++) {
        const key = randomKey(random, 2 + Number(round % 8 === 0));
        try {
          expect(germ({ poly: equation({ poly: key, field }).poly, field }).key).toBe(key);
          found++;
        } catch (error) {
          if (error.code !== "field" || !["F2", "F3"].includes(field)) throw error;
        }
      }
      expect(found).toBeGreaterThan(cases(12, 100) / 3);
    },
  );

  test("a characteristic and its semigroup give a branch that has them", () => {
    const { below, pick } = dice(16);
    for (let round = 0; round < cases(10, 125); round++) {
      const jumps = Array.from({ length: 1 + below(3) }, () => pick([2, 2, 3]));
      let common = jumps.reduce((a, b) => a * b);
      const [characteristic, semigroup] = [[common], [common]];
      for (const [k, jump] of jumps.entries()) {
        common /= jump;
        let exponent = characteristic[k] + common * (1 + below(4));
        if (exponent % (common * jump) === 0) exponent += common;
        semigroup.push(k === 0 ? exponent : jumps[k - 1] * semigroup[k] + exponent - characteristic[k]);
        characteristic.push(exponent);
      }
      const [multiplicity, ...exponents] = characteristic;
      const redundant = [semigroup[0] + semigroup[1], ...semigroup.toReversed()];
      for (const poly of [`(${multiplicity};${exponents})`, `<${semigroup}>`, `<${redundant}>`])
        expect(germ({ poly: equation({ poly }).poly }).branches).toMatchObject([{ characteristic, semigroup }]);
    }
  });

  test.each([
    ..."A1 A12 D4 D9 E6 E7 E8 E13 E20 Z11 Z18 W12 W17 J2,3 J3,0 X1,2 Z1,1 W1,0 W1,3 W#1,2 W#1,5 Y5,8"
      .split(" ")
      .map((name) => [name, name]),
    ["J10", "J2,0"],
    ["X_9", "X1,0"],
    ["T2,3,7", "J2,1"],
    ["Y7,5", "Y5,7"],
    ["W^{\\#}_{1,3}", "W#1,3"],
  ])("%s gives a germ with the name %s", (name, arnold) => {
    expect(germ({ poly: equation({ poly: name }).poly }).arnold).toBe(arnold);
  });

  test("the variables take the names that are asked for", () => {
    expect(equation({ poly: "A2", vars: "u,v" }).poly).toBe("v^2 - u^3");
  });
});

describe("from a curve", () => {
  test.each(["Q", "F101", "F3", "F2"])("the equation is irreducible and vanishes on the curve, over %s", (field) => {
    const { below, pick } = dice(17);
    const sum = (order) =>
      `t^${order}${pick(["", ` + t^${order + 1}`, ` - ${1 + below(4)}*t^${order + 1 + below(4)}`])}`;
    const coordinate = () => `(${sum(1 + below(6))})${pick(["", "", "", "/(1 - t)", "/(1 + t^2)"])}`;
    let found = 0;
    for (let round = 0; round < cases(10); round++) {
      const at = { x: coordinate(), y: coordinate() };
      let poly: string;
      try {
        poly = equation({ poly: `x = ${at.x}; y = ${at.y}`, field }).poly;
      } catch (error) {
        expect(error).toEqual(refusal("input", /covers its image/));
        continue;
      }
      const substituted = poly.replace(/[xy]/g, (name) => `(${at[name].replaceAll("t", "x")})`);
      expect(components({ poly: `y + ${substituted}`, field }).components).toMatchObject([{ poly: "y" }]);
      expect(components({ poly, field }).components).toMatchObject([{ multiplicity: 1, conjugates: 1 }]);
      found++;
    }
    expect(found).toBeGreaterThan(cases(5));
  });

  test.each(["x=t^4; y=t^6+t^7", "y = t^6 + t^7, x = t^4", "(s^4, s^6 + s^7)", "y = x^(3/2) + x^(7/4)"])(
    "%s is that very curve",
    (text) => {
      const result = equation({ poly: text });
      expect(result.poly).toBe("y^4 - 2*x^3*y^2 - 4*x^5*y + x^6 - x^7");
      expect(result).not.toHaveProperty("branchKey");
    },
  );

  test.each([
    ["x = t^2 - t; y = t^3 - t", "1(2*o)", "o"],
    ["x = t^2*(t - 1); y = t^3*(t - 1)", "1(3/2(2:o),o)", "3/2(2:o)"],
    ["x = 3*t/(1 + t^3); y = 3*t^2/(1 + t^3)", "1(2*o)", "o"],
  ])("%s comes to the origin again", (poly, key, branchKey) => {
    const result = equation({ poly });
    expect(result).toMatchObject({ key, branchKey });
    expect(formatResult(result)).toMatch(/Another value/);
  });

  test.each(["Q", "F7", "Q(i)"])("a new parameter changes nothing, over %s", (field) => {
    const { below, pick } = dice(18);
    for (let round = 0; round < cases(6, 60); round++) {
      const [m, n] = [1 + below(6), 1 + below(8)];
      const sides = [`${1 + below(3)}*t^${m}/5`, `(2*t^${n} - t^${n + 1} + ${below(4)}*t^${n + 3})/3`];
      const [x, y] = pick([sides, sides.toReversed()]);
      const text = `x = ${x}; y = ${y}`;
      const moved = equation({ poly: text.replaceAll("t", "(t/(1 - t))"), field });
      expect(equation({ poly: text, field }).poly).toBe(moved.poly);
    }
  });

  test("the answer says so if t = 0 is not the origin", () => {
    const result = equation({ poly: "x = t^2 - 1; y = t^3 - t" });
    expect(result).toMatchObject({ key: "1(2*o)", input: { notes: [expect.stringMatching(/not the point/)] } });
    expect(result).not.toHaveProperty("branchKey");
  });

  test("the class depends on the characteristic of the field", () => {
    expect(equation({ poly: "x = t^4; y = t^6 + t^7", field: "F2" }).germ.branches[0].semigroup).toEqual([4, 6, 15]);
  });
});

test.each([
  ["<4,6>", "input", /gcd of the generators must be 1/],
  ["<3,4,5>", "input", /5 leaves gcd\(3, 4\) = 1/],
  ["<4,6,11>", "input", /must exceed 2·6 = 12/],
  ["<0,3>", "input", /semigroup/],
  ["(4;6,8)", "input", /8 leaves it at 2/],
  ["(4;7,6)", "input", /must increase/],
  ["(4;6)", "input", /must be 1/],
  ["3/2(3:o)", "input", /index must stay 1 or become 2/],
  ["3/2(2*o)", "input", /at most one limb/],
  ["2(o)", "input", /branches must part/],
  ["2(o,2(2*o))", "input", /must increase/],
  ["1/2(2:o)", "input", /at least 1/],
  ["E9", "input", /has this name/],
  ["x = t^2; y = t^4 + t^6", "input", /covers its image twice/],
  ["x = (t + t^2)^2; y = (t + t^2)^3", "input", /covers its image twice/],
  ["x = 0; y = t^3", "input", /covers its image 3 times/],
  ["x = 0; y = 0", "input", /a point/],
  ["x = t^2; y = sin(t)", "input", /finite sum/],
  ["y = sqrt(x^3 + x^4)", "input", /only the variable of a series/],
  ["x = t; y = t^(3/2)", "input", /only the variable of a series/],
  ["3/2(2:o", "syntax", /closing bracket/],
  ["4,6,13", "syntax", /two ways/],
  ["y^2 - x^3", "syntax", /try germ/],
  ["<100000,100001>", "limit", /multiplicity/],
  ["x = t^1000; y = t^1001 + t^1002", "limit", /degrees/],
  ["x = t^2; y = (t + t^2)^1000000", "limit", /degree/],
])("%s is refused", (poly, code, message) => {
  expect(() => equation({ poly })).toThrow(refusal(code, message));
});

test.each([
  ["x = (1 - t^2)/(1 + t^2); y = 2*t/(1 + t^2)", "x^2 + y^2 - 1"],
  ["y = 1 + x^(3/2)", "(y - 1)^2 - x^3"],
  ["x = t; y = 1/t", "x*y - 1"],
  ["x = 2; y = t", "x - 2"],
  ["x = 1/t; y = 1 + 1/t", "y - x - 1"],
])("%s misses the origin, and has an equation but no germ", (poly, truth) => {
  const result = equation({ poly });
  const monic = (text: string) => components({ poly: text }).components;
  expect(monic(result.poly)).toEqual(monic(truth));
  expect(Object.keys(result)).toEqual(["command", "input", "given", "poly", "missesOrigin"]);
});

test("a field that is too small or p-adic is refused", () => {
  const fourTangents = "1(o,2(2*o),3(2*o),4(2*o))";
  expect(() => equation({ poly: fourTangents, field: "F2" })).toThrow(refusal("field", /larger field/));
  expect(equation({ poly: fourTangents, field: "F3" }).germ.multiplicity).toBe(7);
  expect(() => equation({ poly: "A2", field: "Qp5" })).toThrow(refusal("field", /Qp/));
});
