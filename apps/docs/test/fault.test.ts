import { Context } from "@unibranch/api";
import { expect, test } from "vitest";
import { answer } from "../src/answer.ts";
import { faultOf } from "../src/fault.ts";
import { EMPTY, requestOf } from "../src/form.ts";

function faultIn(entries: Record<string, string>) {
  const form = { ...EMPTY, poly: "y^2 - x^3", ...entries };
  try {
    Array.from(answer(requestOf(form), new Context()));
  } catch (error) {
    return faultOf(error, form);
  }
  throw new Error("it was answered");
}

test.each([
  [{ poly: "y^2 - x^3 +" }, "poly", 11, ""],
  [{ poly: "w = y;\nw^2 + )" }, "poly", 13, ")"],
  [{ poly: `${"x + ".repeat(40)}* y${" + x".repeat(40)}` }, "poly", 160, "*"],
  [{ poly: "y² − * x³" }, "poly", undefined, "*"],
  [{ field: "Q[a]/(a^2+)" }, "field", 10, ""],
  [{ at: "y" }, "at", 0, "y"],
  [{ command: "intersect", other: "y^2 - x^3 +" }, "other", 11, ""],
  [{ command: "intersect", other: "y² + *" }, "other", undefined, "*"],
])("the place of the error in %j", (entries, key, offset, token) => {
  const fault = faultIn(entries);
  expect([fault.key, fault.offset, fault.excerpt?.[1]]).toEqual([key, offset, token]);
});

test.each([
  [{ field: "F6" }, "field", "not a prime"],
  [{ vars: "x" }, "vars", "“Variables” takes 2"],
  [{ poly: "y^2 - t*x^3" }, "poly", "enter Q(t) under “Field”."],
  [{ poly: "(y - x)^2" }, "poly", "try “Factors, to a precision”."],
  [{ command: "germ", at: "1,5" }, "at", "not on the curve"],
  [{ command: "factor", precision: "abc" }, "precision", "“Precision” must be"],
  [{ command: "puiseux", numeric: "x" }, "numeric", "“Decimal digits” must be a positive"],
  [{ command: "family", poly: "y^2 - s*x^2 - t*x^3" }, "poly", "t under “Parameter”, and"],
  [{ command: "family", poly: "x^3 + y^3 + z^3 + t*x*y*z" }, "poly", "0:0:1 under “Point”, or tick “Whole curve”;"],
  [{ command: "family", global: "true", at: "0,0" }, "global", "takes no “Point”"],
  [{ command: "asymptotics", poly: "y^2 = 1 - 4*x" }, "root", "with “Root that begins with”:"],
  [{ command: "basis", poly: "y^2 - exp(x)" }, "at", "enter 0 under “Only above x =”"],
  [
    { command: "basis", poly: "t^2 + 1", at: "2" },
    "at",
    "“Only above x =” is a value of x, and there is one variable; for a prime, enter 2 under “Only at the primes” or Qp2 under “Field”.",
  ],
  [{ command: "places", terms: "3" }, "terms", "“Terms of its expansion” needs a function"],
  [{ command: "places", poly: "x^2 + 1", at: "0" }, "at", "” is for a curve, in two variables; a number field takes “"],
  [{ command: "places", primes: "2" }, "primes", "” is for a number field, in one variable; a curve takes “"],
  [{ command: "intersect", other: "y", at: "0,0", all: "true" }, "all", "either “Point” or “At every common point”"],
  [{ command: "curve", poly: "E7" }, "poly", "try “The singularity at a point” or “An equation for a singularity”"],
  [{ command: "equisingular", other: "y - 1" }, "other", "not on the second curve"],
  [{ command: "equisingular", poly: "y - 1", other: "y" }, "poly", "not on the first curve"],
  [{ command: "equisingular", other: "y^2" }, "other", "In the second germ, the polynomial has the repeated factor y"],
  [{ command: "basis", poly: "y^2 - 5", primes: "4" }, "primes", "not a prime"],
])("the error in %j is in the form's words", (entries, key, words) => {
  const fault = faultIn(entries);
  expect(fault.message).toContain(words);
  expect(fault.message).not.toMatch(/--|\bvars\b|the option/);
  expect(fault.key).toBe(key);
});
