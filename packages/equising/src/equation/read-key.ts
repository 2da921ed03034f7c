/** The inverse of `classOf`: from a key to its tree, if a plane germ has it. */
import { type Context, InputError, LimitError, ParseError } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import type { Subtree } from "@unibranch/edges";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { type ClassTree, classOf } from "../topology/class.ts";
import { jumpAt } from "./values.ts";

/** The equation is checked by computing its germ, which past this takes too long. */
const LARGEST_MULTIPLICITY = 1024;

export function checkMultiplicity(multiplicity: number): void {
  if (multiplicity <= LARGEST_MULTIPLICITY) return;
  throw new LimitError(`the multiplicity ${multiplicity} passes the limit of ${LARGEST_MULTIPLICITY} for an equation`);
}

/** `count*index:`, then a branch or the opening of a node. */
const LIMB = /(?:([1-9]\d*)\*)?(?:([1-9]\d*):)?(?:o|(\d+)(?:\/([1-9]\d*))?\()/y;

/** A node whose bracket is still open, with the limb that leads to it. */
interface Open {
  readonly count: number;
  readonly index: number;
  /** The number of its copies in the whole tree. */
  readonly copies: number;
  readonly exponent: Rational;
  readonly contact: Rational;
  readonly limbs: Subtree<0>[];
}

const refuse = (condition: string) => new InputError(`no plane germ has this key: ${condition}`);

function unreadable(expected: string, key: string, at: number): ParseError {
  const place = at === 0 ? "at its start" : `after ${at > 30 ? "…" : ""}${key.slice(Math.max(0, at - 30), at)}`;
  return new ParseError(`the key needs ${expected} ${place}; a key is written as in 3/2(2:o,o) or 1(3*o)`);
}

/** Each root either has a term at the exponent, which sets its index, or is the one continuation that has none. */
function checkLimbs({ exponent, index, limbs }: Open): void {
  const where = `at the exponent ${Q.format(exponent)}`;
  const ramified = BigInt(index) * jumpAt(exponent, index);
  const stray = limbs.find((limb) => limb.index !== index && BigInt(limb.index) !== ramified);
  if (stray) {
    const allowed = ramified > index ? `stay ${index} or become ${ramified}` : `stay ${index}`;
    throw refuse(`${where} the index must ${allowed}, and a limb has ${stray.index}`);
  }
  const staying = limbs.reduce((sum, limb) => sum + (limb.index === index ? limb.count : 0), 0);
  if (ramified > index && staying > 1)
    throw refuse(
      `${where} at most one limb can keep the index ${index}, and ${staying} do; the others start with "${ramified}:"`,
    );
  if (limbs.length === 1 && staying === 1) throw refuse(`${where} branches must part or the index must jump`);
}

function open(count: number, index: number, exponent: Rational, from: Open | undefined): Open {
  const rise = Q.sub(exponent, from?.exponent ?? Q.zero);
  if (from && rise.numerator <= 0n)
    throw refuse(`exponents must increase inwards, and ${Q.format(exponent)} follows ${Q.format(from.exponent)}`);
  if (exponent.numerator < exponent.denominator)
    throw refuse(`in generic coordinates the first exponent is at least 1, and it is ${Q.format(exponent)}`);
  const contact = Q.add(from?.contact ?? Q.zero, Q.mul(rise, rational(1, index)));
  return { count, index, copies: count * (from?.copies ?? 1), exponent, contact, limbs: [] };
}

/** The limbs may come in any order, and alike ones need not be merged. */
export function readKey(key: string, context: Context): ClassTree {
  const path: Open[] = [];
  const top: Subtree<0>[] = [];
  const attach = (limb: Subtree<0>) => (path.at(-1)?.limbs ?? top).push(limb);
  let [at, multiplicity] = [0, 0];
  while (top.length === 0) {
    context.checkpoint();
    LIMB.lastIndex = at;
    const [text, times, jumped, numerator, denominator = "1"] = LIMB.exec(key) ?? [];
    if (text === undefined) throw unreadable("a branch o, or an exponent and a bracket,", key, at);
    const from = path.at(-1);
    if (!from && (times || jumped)) throw unreadable("an exponent", key, at);
    const [count, index] = [times ?? 1, jumped ?? from?.index ?? 1].map((n) => safeInteger(Number(n)));
    at += text.length;
    if (numerator !== undefined) {
      path.push(open(count, index, rational(BigInt(numerator), BigInt(denominator)), from));
      continue;
    }
    attach({ count, index, tree: { leaf: 0 } });
    multiplicity += count * index * (from?.copies ?? 1);
    for (; key[at] === ")" && path.length > 0; at++) {
      const node = path.pop() as Open;
      checkLimbs(node);
      attach({ count: node.count, index: node.index, tree: { contact: node.contact, limbs: node.limbs } });
    }
    if (path.length > 0 && key[at++] !== ",") throw unreadable("a comma or a closing bracket", key, at - 1);
  }
  if (at < key.length) throw unreadable("to end", key, at);
  checkMultiplicity(multiplicity);
  return classOf(top[0].tree, () => 0);
}
