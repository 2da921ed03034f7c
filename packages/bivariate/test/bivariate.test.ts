import { Context } from "@unibranch/core";
import { formatUnivariate } from "@unibranch/fields";
import { expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { bivariateGcd, discriminantInY, fromSparse, resultantInY, squareFreeParts } from "../src/index.ts";

const context = new Context();

function over(field) {
  const K = read("y", field).field;
  return [K, (text) => fromSparse(K, read(text, field).terms(Infinity, context), context)];
}

test.each(["Q", "F2", "F3", "F101", "Q[a]/(a^2+1)"])("gcds and square-free parts over %s", (field) => {
  const [K, poly] = over(field);
  const [A, B, C, D] = ["(y^2 + x)", "((x^2 + x)*y + 1)", "(y^3 + x*y + x^4 + 1)", "(y + x^3)"];
  expect(bivariateGcd(K, poly(`x*${A}*${B}^2`), poly(`x*${B}*${C}`), context)).toEqual(poly(B));
  const parts = squareFreeParts(K, poly(`(x + 1)*${A}*${B}^2*${C}^3*${D}^6`), context);
  expect(parts.sort((a, b) => a.multiplicity - b.multiplicity)).toEqual(
    [
      [A, 1],
      [B, 2],
      [C, 3],
      [D, 6],
    ].map(([text, multiplicity]) => ({ factor: poly(text), multiplicity })),
  );
});

test.each(["Q", "F2", "F3"])("resultants and discriminants over %s follow the classical formulas", (field) => {
  const [K, poly] = over(field);
  const upToSign = (f) => [f, f.map((c) => K.negate(c))].map((g) => formatUnivariate(K, g, "x")).sort();
  const [a, b, c] = ["(x^2 + x)", "(x + 1)", "(x^3 + 2)"];
  expect(upToSign(discriminantInY(K, poly(`${a}*y^3 + ${b}*y + ${c}`), context))).toEqual(
    upToSign(poly(`4*${a}*${b}^3 + 27*${a}^2*${c}^2`)[0]),
  );
  expect(resultantInY(K, poly(`y - ${a}`), poly(`${b}*y^4 + ${c}`), context)).toEqual(poly(`${b}*${a}^4 + ${c}`)[0]);
});
