/**
 * An equation for a class, by Mac Lane's key polynomials, which need no Puiseux series and so serve in every
 * characteristic.
 *
 * The branches through a node give one polynomial φ a value λ. Let q·λ be its first multiple that a monomial M in x and
 * the earlier keys has. Then m alike limbs go on with M^m·P(φ^q/M), for a separable P of degree m. That is φ^q − θ·M
 * near each root θ of P, times a factor of constant value, so the m copies are built at once, and stay sparse.
 */
import { type Context, type Field, FieldError, LimitError, type Poly } from "@unibranch/core";
import { foldTree } from "@unibranch/edges/internal";
import { formatSum, rationals as Q, type Rational, rational } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import type { ClassNode, ClassTree } from "../topology/class.ts";
import { residuals } from "./residuals.ts";
import { digitsOf, type Generator, jumpAt } from "./values.ts";

const LONGEST_TEXT = 2 ** 20;

/** A limb, with the polynomial that follows it. Polynomials are kept as text: expanded, they would be far longer. */
interface Stage {
  readonly limb: ClassTree;
  readonly key: string;
  /** The value of `key` at a later node, less the exponent of that node. */
  readonly offset: Rational;
  /** The coordinate of value 1, and then the earlier keys at which the index jumped, whose values are `generators`. */
  readonly bases: readonly string[];
  readonly generators: readonly Generator[];
}

const bracketed = (text: string): string => (text.includes(" ") ? `(${text})` : text);

function productOf(bases: readonly string[], exponents: readonly bigint[]): string {
  const powers = bases.map((base, k) => formatPower(bracketed(base), exponents[k]));
  return powers.filter(Boolean).join("*");
}

function withinLimit(length: number): void {
  if (length > LONGEST_TEXT) throw new LimitError(`the equation would pass the limit of ${LONGEST_TEXT} characters`);
}

/** The limbs in the order in which they choose their constants: few copies first, and the most intricate among those. */
function inOrder({ limbs }: ClassNode): ClassTree[] {
  return limbs.toSorted((a, b) => a.count - b.count || b.key.length - a.key.length);
}

function stagesAfter<E>(K: Field<E>, stage: Stage, context: Context): Stage[] {
  const { limb: from, key, offset, bases, generators } = stage;
  if (!from.node) return [];
  const { exponent } = from.node;
  const value = Q.add(offset, exponent);
  const jump = Number(jumpAt(value, from.index));
  const digits = digitsOf(Q.mul(value, rational(jump)), generators);
  const next = residuals(K, jump === 1, context);

  function keyFor(P: Poly<E>): string {
    const m = P.length - 1;
    const terms = P.flatMap((c, i): [E, string][] => {
      if (K.isZero(c)) return [];
      const exponents = [...digits.map((digit) => digit * BigInt(m - i)), BigInt(jump * i)];
      return [[c, i === m && m * jump === 1 ? key : productOf([...bases, key], exponents)]];
    });
    return formatSum(K, terms.reverse());
  }

  const limbs = inOrder(from.node);
  // Among the tangents, the line x = 0 is one more, and needs no constant.
  const vertical = Q.equals(exponent, Q.one) ? limbs.filter(({ count }) => count === 1).at(-1) : undefined;
  let length = 0;
  return limbs.map((limb) => {
    if (limb === vertical) return { ...stage, limb, key: bases[0], bases: [key] };
    if (jump > 1 && limb.index === from.index) return { ...stage, limb };
    const P = next(limb.count);
    if (!P) {
      const need = `too few constants to keep apart the limbs at the exponent ${Q.format(exponent)}`;
      throw new FieldError(
        `no equation was found: the field, with ${K.cardinality} elements, has ${need}; try a larger field`,
      );
    }
    const text = keyFor(P);
    length += text.length;
    withinLimit(length);
    return {
      limb,
      key: text,
      offset: Q.sub(Q.mul(value, rational(jump * limb.count)), exponent),
      bases: jump > 1 ? [...bases, key] : bases,
      generators: jump > 1 ? [...generators, { value, index: from.index, jump }] : generators,
    };
  });
}

/** A product with one factor for each `o` of the key. @throws FieldError if a finite field runs out of constants. */
export function realise<E>(K: Field<E>, root: ClassTree, [x, y]: readonly string[], context: Context): string {
  let length = 0;
  const factors = foldTree<Stage, string[]>(
    { limb: root, key: y, offset: Q.zero, bases: [x], generators: [] },
    (stage) => stagesAfter(K, stage, context),
    ({ limb, key }, below) => {
      if (limb.node) return below.flat();
      length += key.length;
      withinLimit(length);
      return [key];
    },
  );
  if (factors.length === 1) return factors[0];
  return factors
    .sort((a, b) => a.length - b.length || Number(b === x) - Number(a === x))
    .map(bracketed)
    .join("*");
}
