import { expect, test } from "vitest";
import { components } from "../src/index.ts";

test("a form is factored into forms, the line at infinity among them", () => {
  const { unit, components: found } = components({ poly: "3*z^2*(y^2*z - x^3)*(y - z)" });
  expect(unit).toBe("3");
  expect(found.map(({ poly, multiplicity }) => [poly, multiplicity])).toEqual([
    ["z", 2],
    ["y - z", 1],
    ["y^2*z - x^3", 1],
  ]);
  expect(components({ poly: "2*z^3", vars: "x,y,z" })).toMatchObject({ unit: "2", components: [{ multiplicity: 3 }] });
});

test("a rational expression is read as its numerator, and the answer says so", () => {
  const { input, components: found } = components({ poly: "(y^2 - x^2)/(x*(x + y))" });
  expect(found.map(({ poly }) => poly)).toEqual(["y - x"]);
  expect(input.notes.join()).toMatch(/numerator/);
});

test("the field of an absolute factor does not take a name of the user's", () => {
  const [{ absolute }] = components({ poly: "a^2 + b^2", vars: "a,b", absolute: true }).components;
  expect(absolute).toEqual({ poly: "b - c*a", field: "Q[c]/(c^2+1)" });
});

test.each(["0", "7"])("%s is refused", (poly) => {
  expect(() => components({ poly })).toThrow(expect.objectContaining({ code: "input" }));
});
