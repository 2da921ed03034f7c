/** Powers of p up to this many bits are remembered; larger ones are rare, and would fill the memory. */
const REMEMBERED_BITS = 2 ** 14;

/** The powers of one prime, and what is done with them. */
export class PrimePowers {
  readonly #p: bigint;
  readonly #bits: number;
  readonly #known = new Map<number, bigint>();

  constructor(p: bigint) {
    this.#p = p;
    this.#bits = (p - 1n).toString(2).length;
  }

  /** p^n, for n ≥ 0. */
  of(n: number): bigint {
    const power = this.#known.get(n) ?? this.#p ** BigInt(n);
    if (n * this.#bits <= REMEMBERED_BITS) this.#known.set(n, power);
    return power;
  }

  /** The working memory for a coefficient of this many digits, its products included. */
  bytes(digits: number): number {
    return 64 + 2 * digits * this.#bits;
  }

  /** c modulo p^n, in [0, p^n); zero if n ≤ 0. */
  reduce(c: bigint, n: number): bigint {
    if (c === 0n || n <= 0) return 0n;
    if (this.#p === 2n) return BigInt.asUintN(n, c);
    const modulus = this.of(n);
    const rest = c % modulus;
    return rest < 0n ? rest + modulus : rest;
  }

  /** The valuation of a nonzero integer, by doubling and then bisection. */
  valuation(c: bigint): number {
    let [rest, total, step] = [c, 0, 1];
    for (let rising = true; step >= 1; step = rising ? 2 * step : step / 2) {
      const power = this.of(step);
      const low = rest % power;
      if (low === 0n) [rest, total] = [rest / power, total + step];
      else [rest, rising] = [low, false];
    }
    return total;
  }
}
