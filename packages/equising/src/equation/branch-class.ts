/** The class of one branch, from its characteristic or its semigroup, if a plane branch has them. */
import { InputError } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import type { ContactTree } from "@unibranch/edges";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { numberGcd as gcd } from "@unibranch/integers/internal";
import { type ClassTree, classOf } from "../topology/class.ts";
import { digitsOf, type Generator, jumpAt } from "./values.ts";

export function classOfCharacteristic(characteristic: readonly number[]): ClassTree {
  const refuse = (condition: string) => new InputError(`no plane branch has this characteristic: ${condition}`);
  const [multiplicity, ...exponents] = characteristic;
  let [common, contact] = [multiplicity, Q.zero];
  const nodes: { contact: Rational; index: number }[] = [];
  for (const [k, exponent] of exponents.entries()) {
    if (exponent <= characteristic[k])
      throw refuse(`the numbers must increase, and ${exponent} follows ${characteristic[k]}`);
    if (exponent % common === 0)
      throw refuse(`each exponent must lower the gcd of the numbers before it, and ${exponent} leaves it at ${common}`);
    const rise = rational(exponent - (k === 0 ? 0 : characteristic[k]), multiplicity);
    contact = Q.add(contact, Q.mul(rise, rational(common, multiplicity)));
    common = gcd(common, exponent);
    nodes.push({ contact, index: multiplicity / common });
  }
  if (common > 1) throw refuse(`the gcd of the numbers must be 1, and it is ${common}`);
  const tree = nodes.reduceRight<ContactTree<0>>(
    (tree, { contact, index }) => ({ contact, limbs: [{ count: 1, index, tree }] }),
    { leaf: 0 },
  );
  return classOf(tree, () => 0);
}

/** By Bresinsky's conditions. The generators may come in any order, and need not be minimal. */
export function classOfSemigroup(given: readonly number[]): ClassTree {
  const refuse = (condition: string) => new InputError(`no plane branch has this semigroup: ${condition}`);
  const common = given.reduce(gcd);
  if (common > 1) throw refuse(`the gcd of the generators must be 1, and it is ${common}`);
  const [multiplicity, ...others] = given.toSorted((a, b) => a - b);
  const generators: Generator[] = [];
  const [minimal, characteristic] = [[multiplicity], [multiplicity]];
  let index = 1;
  for (const n of others) {
    const value = rational(n, multiplicity);
    const jump = Number(jumpAt(value, index));
    if (jump === 1) {
      if (digitsOf(value, generators)[0] >= 0n) continue;
      const gcdSoFar = `gcd(${minimal.join(", ")}) = ${multiplicity / index}`;
      throw refuse(`each minimal generator must lower the gcd of those before it, and ${n} leaves ${gcdSoFar}`);
    }
    const k = generators.length;
    const bound = k === 0 ? 0n : BigInt(generators[k - 1].jump) * BigInt(minimal[k]);
    if (n <= bound) {
      const product = `${generators[k - 1].jump}·${minimal[k]} = ${bound}`;
      throw refuse(
        `the generator after ${minimal[k]} must exceed ${product}, where the factor is the one by which ${minimal[k]} lowers the gcd, and it is ${n}`,
      );
    }
    characteristic.push(k === 0 ? n : characteristic[k] + safeInteger(BigInt(n) - bound));
    generators.push({ value, index, jump });
    minimal.push(n);
    index *= jump;
  }
  return classOfCharacteristic(characteristic);
}
