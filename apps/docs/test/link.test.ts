import { expect, test } from "vitest";
import { EMPTY } from "../src/form.ts";
import { linkOf, readLink } from "../src/link.ts";

test("a link of version 1 opens", () => {
  // Links like this one are in other people's hands: never edit it.
  const link = "#v=1&command=factor&poly=y%5E2+-+x%5E2%2A%281+%2B+x%29&field=F101&precision=4&at=0&vars=x%2Cy";
  const form = { command: "factor", poly: "y^2 - x^2*(1 + x)", field: "F101", precision: "4", at: "0", vars: "x,y" };
  expect(readLink(link)).toEqual({ ...EMPTY, ...form });
});

test("a link keeps any text, and only the options of its command", () => {
  const form = { ...EMPTY, poly: "w = y² − x³;\nw^2 &v=2#%<b>" };
  expect(readLink(linkOf({ ...form, order: "3" }))).toEqual(form);
});

test("other fragments are ignored or refused", () => {
  expect(readLink("#VPContent")).toBeUndefined();
  expect(readLink("#v=2&poly=y")).toMatch(/later version/);
  expect(readLink("#v=1&command=constructor")).toMatch(/does not exist/);
});
