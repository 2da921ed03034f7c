/** What is read from a leaf of the tree: its irreducible factor, and the discriminant of that. */
import type { Context, Source } from "@unibranch/core";
import { FLAT, floorOfRatio } from "@unibranch/core/internal";
import type { PrecisionGuard } from "@unibranch/edges/internal";
import type { Order } from "@unibranch/poly/internal";
import { initialTerms } from "../valuation/digits.ts";
import { type Cluster, heightOf } from "./cluster.ts";

/** The factor of an isolated cluster with N = 1, modulo π^precision, or a lower power where the input ends. */
export function factorModulo<E, P>(cluster: Cluster<E, P>, precision: Order, context: Context): P {
  const { polynomial, valuation: v } = cluster;
  if (polynomial.modulo) return polynomial.modulo(precision, context);
  // The error is a sum of terms π^j·Ψ^B of value at least the cut, and no Ψ^B of lower degree is worth more than this.
  const most = v.digitBound;
  const asked = Math.max(v.degree * v.slope.m + 1, v.scale.cutThrough(most + (precision - 1) * v.e).below);
  const G = polynomial.at(asked, context);
  const proved = Math.ceil((v.scale.ceilValue(v.ring.cutOf(G).below) - most) / v.e);
  return v.ring.recut(G, { slope: FLAT, below: Math.min(precision, proved) }, context);
}

/**
 * The valuation of the discriminant of an irreducible factor G of F, that of an isolated cluster with N = 1. It is
 * deg G·v(G′(θ)) at a root θ, which the type reads off as deg G′ < deg G. Edge data do not give it under wild
 * ramification: y² + x^k·y + x over F_2 has 2k.
 *
 * It is `undefined` if G is inseparable, or any factor of F if `isWhole` says that all of them count, or if the precision of a series ends before that is settled.
 */
export function discriminantOfFactor<E, P>(
  F: Source<E, P>,
  cluster: Cluster<E, P>,
  guard: PrecisionGuard,
  context: Context,
  isWhole = true,
): number | undefined {
  const { valuation: v, polynomial } = cluster;
  const { ring: R, slope, scale } = v;
  for (let asked = Math.ceil(scale.orderOf(heightOf(cluster))) + 1; ; asked *= 2) {
    if (isWhole && guard.glance(asked, context) === "inseparable") return undefined;
    // An exact F is read along its band, which may be far narrower than the rectangle.
    const G =
      F.exact && polynomial.modulo
        ? polynomial.at(scale.weightOf(asked) + slope.m, context)
        : factorModulo(cluster, asked, context);
    const precision = Math.min(asked, R.cutOf(G).below);
    const derivative = R.recut(R.derivative(G), { slope, below: scale.weightOf(precision) }, context);
    const initial = initialTerms(v, derivative, context);
    if (initial) return floorOfRatio(initial.value, polynomial.degree, v.e);
    const pastBound = F.exact !== undefined && precision * polynomial.degree > F.exact.discriminantBound;
    if (pastBound || precision < asked || guard.isPastSeriesLimit(precision)) return undefined;
  }
}
