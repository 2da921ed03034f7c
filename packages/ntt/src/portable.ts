/**
 * The exact engine in plain JavaScript, for hosts that refuse WebAssembly.
 *
 * x^size + 1 is split in halves down to leaves x^leaf − r. In that tree, node j has children 2j and 2j + 1, which are
 * the remainders modulo x^half ∓ roots[j].
 */
import { powerModulo } from "@unibranch/core/internal";
import { basisOf, PRIMES, ROOT_ORDER, rootOfUnity } from "./primes.ts";
import type { Engine } from "./window.ts";
import { packSigned } from "./words.ts";

/** a·b modulo p, for 0 ≤ a, b < 2^30. The rounded quotient is off by less than 1, so the rest lies in (−p, p). */
function times(a: number, b: number, p: number): number {
  const rest = (Math.imul(a, b) - Math.imul(((a * b) / p + 0.5) | 0, p)) | 0;
  return rest + ((rest >> 31) & p);
}

const lift = (a: number, p: number): number => a + ((a >> 31) & p);

const tables: Int32Array[] = [];

function rootsOf(index: number, leaves: number): Int32Array {
  if (tables[index]?.length >= leaves) return tables[index];
  const p = PRIMES[index];
  const generator = BigInt(rootOfUnity(p));
  const roots = new Int32Array(leaves);
  for (let level = 1; level < leaves; level *= 2) {
    roots[level] = Number(powerModulo(generator, ROOT_ORDER / (4 * level), BigInt(p)));
    for (let run = 1; run < level; run *= 2) {
      for (let j = level; j < level + run; j++) roots[j + run] = times(roots[j], roots[run], p);
    }
  }
  tables[index] = roots;
  return roots;
}

function transform(v: Uint32Array, words: number, size: number, leaves: number, index: number): Int32Array {
  const p = PRIMES[index];
  const roots = rootsOf(index, leaves);
  const radix = 2 ** 32 % p;
  const data = new Int32Array(size);
  for (let i = 0, at = 0; at < v.length; i++, at += words) {
    let residue = lift((v[at + words - 1] | 0) % p, p);
    for (let j = words - 2; j >= 0; j--) residue = (times(residue, radix, p) + v[at + j]) % p;
    data[i] = residue;
  }
  for (let node = 1, half = size >> 1; node < leaves; half >>= 1) {
    for (let start = 0; start < size; start += 2 * half) {
      const root = roots[node++];
      for (let i = start; i < start + half; i++) {
        const t = times(data[i + half], root, p);
        data[i + half] = lift(data[i] - t, p);
        data[i] = lift(data[i] + t - p, p);
      }
    }
  }
  return data;
}

/** `leaves` times the product of two transformed operands. */
function productOf(a: Int32Array, b: Int32Array, leaves: number, index: number): Int32Array {
  const p = PRIMES[index];
  const roots = rootsOf(index, leaves);
  const size = a.length;
  const leaf = size / leaves;
  const data = new Int32Array(size);
  for (let node = leaves, at = 0; at < size; node++, at += leaf) {
    const root = node & 1 ? p - roots[node >> 1] : roots[node >> 1];
    for (let k = 0; k < leaf; k++) {
      let sum = 0;
      for (let j = k + 1; j < leaf; j++) sum = lift(sum + times(a[at + j], b[at + leaf + k - j], p) - p, p);
      sum = times(sum, root, p);
      for (let j = 0; j <= k; j++) sum = lift(sum + times(a[at + j], b[at + k - j], p) - p, p);
      data[at + k] = sum;
    }
  }
  for (let level = leaves >> 1, half = leaf; level >= 1; level >>= 1, half *= 2) {
    // The root at the mirror image of a node is minus the inverse of its own.
    for (let start = 0, mirror = 2 * level - 1; start < size; start += 2 * half) {
      const root = roots[mirror--];
      for (let i = start; i < start + half; i++) {
        const difference = lift(data[i + half] - data[i], p);
        data[i] = lift(data[i] + data[i + half] - p, p);
        data[i + half] = times(difference, root, p);
      }
    }
  }
  return data;
}

/** Signed operands and exact results, which `primes` primes must determine. */
export function portableEngine(inWords: number, outWords: number, primes: number): Engine {
  const { product, cofactors, inverses } = basisOf(primes);
  const half = product / 2n;
  return {
    inWords,
    outWords,
    prepare(b, size, context) {
      context.reserve(size * (4 * (2 * primes + 1) + 64));
      const leaves = Math.min(size & -size, ROOT_ORDER / 2);
      const forward = (v: Uint32Array, index: number): Int32Array => {
        context.checkpoint();
        return transform(v, inWords, size, leaves, index);
      };
      const prepared = b && inverses.map((_, index) => forward(b, index));
      return (a, from, to, out) => {
        const sums = new Array<bigint>(to - from).fill(half);
        for (let index = 0; index < primes; index++) {
          const p = PRIMES[index];
          const image = forward(a, index);
          const data = productOf(image, prepared?.[index] ?? image, leaves, index);
          const scale = times(inverses[index], p - (p - 1) / leaves, p);
          for (let k = from; k < to; k++) sums[k - from] += BigInt(times(data[k], scale, p)) * cofactors[index];
        }
        const centred = sums.map((sum) => (sum % product) - half);
        out.set(packSigned(centred, outWords));
        return true;
      };
    },
  };
}
