import { expect, test } from "vitest";
import { arnoldClass } from "../src/topology/arnold.ts";
import { germ, substituted } from "./germs.ts";

const upTo = (first, last, form) => Array.from({ length: last - first + 1 }, (_, n) => form(first + n));

/** Arnold's normal forms: the name, the modality, μ and the polynomial. */
const FORMS = [
  ...upTo(1, 22, (k) => [`A${k}`, 0, k, `y^2 + x^${k + 1}`]),
  ...upTo(4, 22, (k) => [`D${k}`, 0, k, `x^2*y + y^${k - 1}`]),
  ...upTo(1, 3, (k) => [`E${6 * k}`, k - 1, 6 * k, `x^3 + y^${3 * k + 1}`]),
  ...upTo(1, 3, (k) => [`E${6 * k + 1}`, k - 1, 6 * k + 1, `x^3 + x*y^${2 * k + 1}`]),
  ...upTo(1, 3, (k) => [`E${6 * k + 2}`, k - 1, 6 * k + 2, `x^3 + y^${3 * k + 2}`]),
  ...upTo(0, 7, (p) => [`J2,${p}`, 1, 10 + p, `x^3 + x^2*y^2 + y^${6 + p}`]),
  ...upTo(0, 7, (p) => [`J3,${p}`, 2, 16 + p, `x^3 + x^2*y^3 + y^${9 + p}`]),
  ...upTo(0, 7, (p) => [`X1,${p}`, 1, 9 + p, `x^4 + x^2*y^2 + y^${4 + p}`]),
  ...upTo(0, 7, (p) => [`Z1,${p}`, 2, 15 + p, `x^3*y + x^2*y^3 + y^${7 + p}`]),
  ...upTo(0, 20, (p) => [`W1,${p}`, 2, 15 + p, `x^4 + x^2*y^3 + y^${6 + p}`]),
  ...upTo(1, 4, (q) => [`W#1,${2 * q - 1}`, 2, 14 + 2 * q, `(x^2 + y^3)^2 + x*y^${4 + q}`]),
  ...upTo(1, 4, (q) => [`W#1,${2 * q}`, 2, 15 + 2 * q, `(x^2 + y^3)^2 + x^2*y^${3 + q}`]),
  ...upTo(5, 8, (r) => upTo(r, 14, (s) => [`Y${r},${s}`, 1, r + s + 1, `x^${r} + x^2*y^2 + y^${s}`])).flat(),
  ["Z11", 1, 11, "x^3*y + y^5"],
  ["Z12", 1, 12, "x^3*y + x*y^4"],
  ["Z13", 1, 13, "x^3*y + y^6"],
  ["W12", 1, 12, "x^4 + y^5"],
  ["W13", 1, 13, "x^4 + x*y^4"],
  ["Z17", 2, 17, "x^3*y + y^8"],
  ["Z18", 2, 18, "x^3*y + x*y^6"],
  ["Z19", 2, 19, "x^3*y + y^9"],
  ["W17", 2, 17, "x^4 + x*y^5"],
  ["W18", 2, 18, "x^4 + y^7"],
];

test("each normal form has its name, in other coordinates too", () => {
  for (const [arnold, modality, milnor, form] of FORMS) {
    const found = germ(substituted(form, "x + y^2", "y - x"));
    expect(found, form).toMatchObject({ arnold, modality, milnor, key: arnoldClass(arnold).key });
    expect(found.type, form).toBe(modality === 0 ? arnold : undefined);
  }
});

test.each([
  "y",
  "x^3 + y^12",
  "x^3 + y^13",
  "x^4 + y^8",
  "x^5 + y^5",
  "x^3*y + y^10",
  "x^3*y + y^11",
  "x^4 + x^2*y^4 + y^9",
])("%s is smooth, or has modality above 2", (form) => {
  expect(germ(form)).not.toHaveProperty("arnold");
});

test("there are no such names in characteristic p, and none outside the lists", () => {
  expect(germ("y^3 + x^4", "F7")).toMatchObject({ type: "E6" });
  expect(germ("y^3 + x^4", "F7")).not.toHaveProperty("arnold");
  for (const name of ["A0", "D3", "E9", "E24", "Z23", "W14", "J4,0", "X2,0", "W#1,0", "Y4,5", "Y6,5", "B2"]) {
    expect(arnoldClass(name), name).toBeUndefined();
  }
});
