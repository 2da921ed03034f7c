import type { Context, Source } from "@unibranch/core";
import { floorOfRatio, type PrecisionGuard } from "@unibranch/edges";
import { type Cluster, heightOf } from "./cluster.ts";
import { initialTerms } from "./expand.ts";

/** The isolated host of a cluster, with each coefficient proved modulo π^precision unless the input ends first. */
export function hostModulo<E, P>(
  cluster: Cluster<E, P>,
  precision: number,
  context: Context,
): { polynomial: P; precision: number } {
  const { host, valuation } = cluster;
  const { ring: R, slope } = valuation;
  // The coefficients of a polynomial of lower degree have a valuation of at least its value less the host's.
  const loss = host.coefficientwise ? (host.degree - 1) * slope.m : heightOf(cluster);
  const polynomial = host.at(Math.max(heightOf(cluster), loss + slope.q * precision), context);
  return { polynomial, precision: Math.min(precision, floorOfRatio(R.cutOf(polynomial).below - loss, 1, slope.q)) };
}

/**
 * The valuation of the discriminant of an irreducible factor G of F, the isolated host of a cluster with N = 1. It is
 * deg G·v(G′(θ)) at a root θ, which the type reads off as deg G′ < deg G. Edge data do not give it under wild
 * ramification: y² + x^k·y + x over F_2 has 2k.
 *
 * It is `undefined` if G is inseparable, or if the precision of a series ends before that is settled.
 */
export function discriminantOfFactor<E, P>(
  F: Source<E, P>,
  cluster: Cluster<E, P>,
  guard: PrecisionGuard,
  context: Context,
): number | undefined {
  const { valuation: v, host } = cluster;
  const { ring: R, slope } = v;
  for (let asked = Math.ceil(heightOf(cluster) / slope.q) + 1; ; asked *= 2) {
    const { polynomial, precision } = hostModulo(cluster, asked, context);
    let derivative = R.derivative(polynomial);
    if (!host.coefficientwise) derivative = R.recut(derivative, { slope, below: slope.q * precision }, context);
    const initial = initialTerms(v, derivative, context);
    if (initial) return floorOfRatio(initial.value, host.degree, v.e);
    const pastBound = F.exact !== undefined && precision * host.degree > F.exact.discriminantBound;
    if (pastBound || precision < asked || guard.isPastSeriesLimit(precision)) return undefined;
  }
}
