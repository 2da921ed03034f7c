/** From a family to its members. */
import { line, namesIn } from "@unibranch/formula/internal";
import { readWholeCurve } from "../problem.ts";
import { run } from "../run.ts";
import { attempt } from "../study.ts";
import type { ResultOf } from "../table.ts";
import { brief, MOST, type Offer, type Request, type Sequel } from "./sequel.ts";

/**
 * A member is the same text, after a line that gives the parameter its value. That text is a factor of the family's
 * member, which may also have the line at infinity or a denominator, so its degree or its class tells if it is all.
 */
export function members({ input, parameter, special, generic }: ResultOf<"family">, next: Sequel): Offer[] {
  const [{ poly, field, at, global }, { context }] = [next.asked, next];
  const [command, keys] = global ? (["curve", {}] as const) : (["germ", { at, full: true }] as const);
  const degreeOf = (request: Request): number => readWholeCurve(`${request.poly}`, request, context).degree;
  const classOf = (request: Request): string => (run({ ...request, full: false }, context) as ResultOf<"germ">).key;
  // The parameter must be no generator of the field, nor occur in the point or in a declaration.
  const isSettable = field === undefined && !/[;\n]/.test(`${poly}`) && !namesIn(`${at}`).includes(`${parameter}`);
  const rational =
    isSettable && input.field === `Q(${parameter})` ? special.filter((one) => one.germ ?? one.curve) : [];
  const degree = global && rational.length > 0 && attempt(() => degreeOf({ ...next.asked, parameter }));
  const offers = rational.slice(0, MOST.offers).map(({ value, germ }) => {
    if (value === undefined) return false;
    const setting = `${parameter} = ${value}`;
    const offer = next.ask(command, { ...keys, poly: `${setting}; ${poly}` }, line`The member ${brief(setting)}`);
    const isWhole = (): boolean => (germ ? classOf(offer.request) === germ.key : degreeOf(offer.request) === degree);
    return attempt(isWhole) === true && offer;
  });
  return [...offers, generic !== undefined && next.ask(command, { ...keys, field: input.field }, "The generic member")];
}
