/** From an answer about two texts to a question about one. */
import { readFieldName } from "@unibranch/formula/internal";
import { type Input, readWholeCurves } from "../problem.ts";
import { attempt } from "../study.ts";
import type { ResultOf } from "../table.ts";
import { inputOf, isAtSamePoint } from "./rereading.ts";
import type { Offer, Request, Sequel } from "./sequel.ts";

/** One of two texts may have chosen the field and the variables of both. */
export function readingOf({ field, variables }: Input, { field: given, vars, at }: Request): Request {
  const { prime, isExtension } = readFieldName(field);
  // A text finds its own radicals again, and might find other ones in a field that was named.
  const isImplied = field === "Q" || (isExtension && prime === undefined);
  const names = variables.slice(readFieldName(field).isPadic ? 1 : 0).join();
  return {
    field: given ?? (isImplied ? undefined : field),
    vars: names === "x,y" || `${at}`.includes(":") ? vars : names,
  };
}

/** The germ of one of two curves: in a field and variables of its own if they lead to the same point, else in the pair's. */
function germOfPair(poly: unknown, input: Input, label: string, next: Sequel): Offer {
  const { asked, context } = next;
  const own = { poly, at: asked.at, full: true, ...readingOf(input, asked) };
  const both = (): string[] => readWholeCurves([`${asked.poly}`, `${asked.other}`], asked, context)[0].variables;
  for (const isJoint of `${asked.at}`.includes(":") ? [false, true] : [false]) {
    const vars = isJoint && { vars: attempt(both)?.join() };
    for (const field of [{}, { field: input.field }]) {
      const offer = next.ask("germ", { ...own, ...vars, ...field }, label);
      if (isAtSamePoint(inputOf(offer.request, context), input)) return offer;
    }
  }
  return false;
}

export function afterPair(result: ResultOf<"equisingular" | "intersect">, next: Sequel): Offer[] {
  const misses = "misses" in result ? result.misses : undefined;
  return [
    !misses?.includes("poly") && germOfPair(next.asked.poly, result.input, "The first germ", next),
    !misses?.includes("other") && germOfPair(next.asked.other, result.other, "The second germ", next),
  ];
}
