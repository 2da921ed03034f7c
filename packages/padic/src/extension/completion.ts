/** The passage between a number field and the ring of its completion. */
import { type Context, type Poly, power, type Source } from "@unibranch/core";
import { activeContext, column } from "@unibranch/core/internal";
import { type Extension, type Rational, rational, type Tower } from "@unibranch/fields";
import { freshName, horner } from "@unibranch/fields/internal";
import { abs, bitLength, type Fractions, inLowestTerms, overOneDenominator } from "@unibranch/integers/internal";
import { timesMatrix } from "@unibranch/linear/internal";
import type { Completion } from "../completion.ts";
import { splitPower } from "../digits.ts";
import { exactInput } from "../source.ts";
import type { Generator } from "./generator.ts";
import { Order, type ResidueClass } from "./order.ts";
import { Representatives } from "./representatives.ts";
import { type LocalPolynomial, LocalRing } from "./ring.ts";
import { Uniformiser } from "./uniformiser.ts";

/** The element with these coordinates. */
function assemble<C>({ levels }: Tower<C, Rational>, coordinates: readonly Rational[]): C {
  let items: readonly unknown[] = coordinates;
  for (const level of levels as readonly Extension<unknown>[]) {
    const [below, d] = [items, level.degree];
    items = Array.from({ length: below.length / d }, (_, k) => level.reduce(below.slice(k * d, (k + 1) * d)));
  }
  return items[0] as C;
}

/** The elements θ^s·U(θ)^t, in the order of the coordinates. */
function basisOf<C>({ top: L }: Tower<C, Rational>, { theta, e, f, U }: Generator<C>): C[] {
  const base = horner(
    L,
    U.map((c) => L.fromInteger(c)),
    theta,
  );
  const basis = [L.one];
  for (let k = 1; k < e * f; k++) basis.push(k < f ? L.mul(basis[k - 1], theta) : L.mul(basis[k - f], base));
  return basis;
}

export function completionAt<C>(
  p: bigint,
  tower: Tower<C, Rational>,
  generator: Generator<C>,
  context: Context,
): Completion<C> {
  const [{ top: L, degree: n }, { theta, e, f, M, U, toPowers }] = [tower, generator];
  const generators = tower.generators();
  const name = tower.levels[generators.findIndex((a) => L.equals(a, theta))]?.name ?? freshName(L, "z0");
  const order = new Order(p, generator, name);
  const inTower = (list: readonly C[]): Fractions => overOneDenominator(list.flatMap((c) => tower.coordinates(c)));
  const inOrder = (list: readonly C[]): Fractions => {
    const { numerators, denominator } = inTower(list);
    return inLowestTerms({
      numerators: order.fromPowers(timesMatrix(numerators, toPowers.numerators, n, activeContext())),
      denominator: denominator * toPowers.denominator,
    });
  };
  const short = new Representatives(order, inTower(basisOf(tower, generator)), toPowers.denominator);

  const isUniformiser = (c: C): boolean => {
    const { numerators, denominator } = inOrder([c]);
    const lowest = order.lowest(numerators, 0);
    return lowest?.t === 1 && lowest.order === order.powers.valuation(denominator);
  };
  const shortBase = (): C =>
    assemble(
      tower,
      short.of(
        M.slice(1).map((_, k) => BigInt(k === f)),
        0,
        2,
        context,
      ),
    );
  const uniformiser = e === 1 ? L.fromInteger(p) : (generators.find(isUniformiser) ?? shortBase());
  const epsilon = L.mul(power(L, uniformiser, e), tower.embed(rational(1n, p)));
  const pi = new Uniformiser(order, inOrder([uniformiser]), inOrder([epsilon]), inOrder([L.inverse(epsilon)]));
  const ring = new LocalRing(order, pi);

  // No complex θ passes Fujiwara's bound, and element k of the basis has at most k times this many bits.
  const rootBits = 1 + Math.max(...M.slice(0, n).map((c, k) => bitLength(c) / (n - k)));
  const basisBits = rootBits + bitLength(U.reduce((sum, c) => sum + abs(c), 0n));

  function exactSource(coefficients: Poly<C>): Source<ResidueClass, LocalPolynomial> {
    const { numerators, denominator } = inOrder(coefficients);
    const [[unit, pole], k] = [splitPower(order.powers, denominator), order.residueField];
    const scale = k.inverse(k.fromInteger(unit));
    const terms = pi.leading(numerators, -pole).map((term) => ({ ...term, c: k.mul(term.c, scale) }));
    const height = numerators.reduce(
      (bits, c, at) => (c ? Math.max(bits, bitLength(c) + (at % n) * basisBits) : bits),
      0,
    );
    return {
      ring,
      degree: coefficients.length - 1,
      exact: exactInput(L, coefficients, p, e, height + Math.log2(n)),
      leading: () => ({ terms, below: Infinity }),
      at(cut, context) {
        const scaled = ring.from(numerators, -pole, cut, context);
        return unit === 1n ? scaled : ring.divideByInteger(scaled, unit);
      },
    };
  }

  const coefficients = (g: LocalPolynomial, context = activeContext()): C[] =>
    Array.from({ length: ring.degree(g) + 1 }, (_, i) => {
      const row = g.coordinates.slice(i * n, (i + 1) * n);
      return assemble(tower, short.of(row, g.exponent, column(g.slope, g.below, i), context));
    });
  return { field: L, e, f, uniformiser, ...(f > 1 && { residueGenerator: theta }), ring, exactSource, coefficients };
}
