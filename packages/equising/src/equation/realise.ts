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
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import type { LazyPolynomial } from "@unibranch/poly";
import type { ClassNode, ClassTree } from "../topology/class.ts";
import { type Nested, NestedPolynomials } from "./nested.ts";
import { residuals } from "./residuals.ts";
import { digitsOf, type Generator, jumpAt } from "./values.ts";

const LONGEST_TEXT = 2 ** 20;

/** A limb, with the polynomial that follows it. */
interface Stage<E> {
  readonly limb: ClassTree;
  readonly key: Nested<E>;
  /** The value of `key` at a later node, less the exponent of that node. */
  readonly offset: Rational;
  /** The coordinate of value 1, and then the earlier keys at which the index jumped, whose values are `generators`. */
  readonly bases: readonly Nested<E>[];
  readonly generators: readonly Generator[];
}

function withinLimit(length: number): void {
  if (length > LONGEST_TEXT) throw new LimitError(`the equation would pass the limit of ${LONGEST_TEXT} characters`);
}

/** The limbs in the order in which they choose their constants: few copies first, and the most intricate among those. */
function inOrder({ limbs }: ClassNode): ClassTree[] {
  return limbs.toSorted((a, b) => a.count - b.count || b.key.length - a.key.length);
}

function stagesAfter<E>(R: NestedPolynomials<E>, stage: Stage<E>, context: Context): Stage<E>[] {
  const K = R.field;
  const { limb: from, key, offset, bases, generators } = stage;
  if (!from.node) return [];
  const { exponent } = from.node;
  const value = Q.add(offset, exponent);
  const jump = Number(jumpAt(value, from.index));
  const digits = digitsOf(Q.mul(value, rational(jump)), generators);
  const next = residuals(K, jump === 1, context);

  function keyFor(P: Poly<E>): Nested<E> {
    const m = P.length - 1;
    const terms = P.flatMap((c, i): [E, Nested<E>][] => {
      if (K.isZero(c)) return [];
      const exponents = [...digits.map((digit) => digit * BigInt(m - i)), BigInt(jump * i)];
      return [[c, i === m && m * jump === 1 ? key : R.product([...bases, key].map((base, k) => [base, exponents[k]]))]];
    });
    return R.sum(terms.reverse());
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
    const onward = keyFor(P);
    length += onward.text.length;
    withinLimit(length);
    return {
      limb,
      key: onward,
      offset: Q.sub(Q.mul(value, rational(jump * limb.count)), exponent),
      bases: jump > 1 ? [...bases, key] : bases,
      generators: jump > 1 ? [...generators, { value, index: from.index, jump }] : generators,
    };
  });
}

/** A product with one factor for each `o` of the key. @throws FieldError if a finite field runs out of constants. */
export function realise<E>(
  K: Field<E>,
  root: ClassTree,
  [x, y]: readonly string[],
  context: Context,
): { poly: string; polynomial: LazyPolynomial<E> } {
  const R = new NestedPolynomials(K, context);
  let length = 0;
  const factors = foldTree<Stage<E>, Nested<E>[]>(
    { limb: root, key: R.variable(y, 1, 0), offset: Q.zero, bases: [R.variable(x, 0, 1)], generators: [] },
    (stage) => stagesAfter(R, stage, context),
    ({ limb, key }, below) => {
      if (limb.node) return below.flat();
      length += key.text.length;
      withinLimit(length);
      return [key];
    },
  );
  factors.sort(({ text: a }, { text: b }) => a.length - b.length || Number(b === x) - Number(a === x));
  const product = factors.length === 1 ? factors[0] : R.product(factors.map((factor) => [factor, 1n]));
  return { poly: product.text, polynomial: R.lazy(product) };
}
