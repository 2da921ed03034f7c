/** Random germs, built from their branches. */

import { Context, RepeatedFactorError } from "@unibranch/core";
import { expect } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { dice } from "../../core/test/random.ts";
import { germAtOrigin } from "../src/index.ts";

export const context = new Context();
export const germ = (text, field) => germAtOrigin(read(text, field), context);

/** Branches in general position, tangent to either axis, and sharing their first terms. */
function randomGerm({ below, pick }) {
  const branch = () => {
    const [u, v] = pick([
      ["x", "y"],
      ["x", "y"],
      ["y", "x"],
    ]);
    const w = `(${v} - ${pick(["0", "0", u, `${u}^2`])})`;
    const c = pick([1, 1, 2, 3]);
    return pick([
      w,
      `(${w} + ${c}*${u}^${2 + below(3)})`,
      `(${w}^2 - ${c}*${u}^${2 + below(5)})`,
      `(${w}^3 - ${c}*${u}^${3 + below(3)})`,
      `((${w}^2 - ${u}^3)^2 - ${c}*${u}^5*${w})`,
    ]);
  };
  return Array.from({ length: 1 + below(3) }, branch).join("*");
}

export const substituted = (text, x, y) => text.replace(/[xy]/g, (name) => `(${name === "x" ? x : y})`);

export function reducedGerms(seed, field, count, check) {
  const random = dice(seed);
  let checked = 0;
  for (let round = 0; round < count; round++) {
    const text = randomGerm(random);
    try {
      check(text, germ(text, field), random);
      checked++;
    } catch (error) {
      if (!(error instanceof RepeatedFactorError)) throw error;
    }
  }
  expect(checked).toBeGreaterThan(count / 6);
}
