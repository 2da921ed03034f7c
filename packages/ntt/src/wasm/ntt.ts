/** The engine of number-theoretic transforms modulo several primes, in WebAssembly. It never declines a product. */
import { basisOf, PRIMES, primesNeeded, ROOT_ORDER, rootOfUnity } from "../primes.ts";
import type { Engine } from "../window.ts";
import { packSigned } from "../words.ts";
import { BATCH, type Machine, STAGE, type Transform } from "./machine.ts";

/** Below this, a residue fits a signed 64-bit integer and the kernel reduces the results itself. */
export const MODULUS_LIMIT: bigint = 2n ** 63n;
/** Room for the constants of the Chinese remainder theorem. */
const CONSTANTS_BYTES = 512;
/** Keeps the arrays of different primes from sharing cache sets. */
const SKEW = 320;

const tables: { address: number; leaves: number }[] = [];

function growTable(machine: Machine, index: number, leaves: number): void {
  if (tables[index]?.leaves >= leaves) return;
  const address = machine.allocate(8 * leaves);
  machine.kernels.nttRoots(address, leaves, rootOfUnity(PRIMES[index]), PRIMES[index]);
  tables[index] = { address, leaves };
}

function exactConstants(primes: number, words: number): Uint32Array {
  const { product, cofactors } = basisOf(primes);
  const constants = new Uint32Array(2 * primes + words * (primes + 1));
  const reciprocals = new Float64Array(constants.buffer, 0, primes);
  for (let i = 0; i < primes; i++) reciprocals[i] = 1 / PRIMES[i];
  packSigned([...cofactors, -product], words).forEach((word, n) => {
    constants[2 * primes + (n % words) * (primes + 1) + Math.floor(n / words)] = word;
  });
  return constants;
}

function modularConstants(primes: number, modulus: bigint): Uint32Array {
  const { product, cofactors } = basisOf(primes);
  const view = new DataView(new ArrayBuffer(24 * (primes + 1)));
  [...cofactors, (modulus - 1n) * product].forEach((multiplier, i) => {
    if (i < primes) view.setFloat64(24 * i, 1 / PRIMES[i], true);
    else view.setBigUint64(24 * i, modulus, true);
    view.setFloat64(24 * i + 8, Number(multiplier % modulus) / Number(modulus), true);
    view.setBigUint64(24 * i + 16, multiplier % modulus, true);
  });
  return new Uint32Array(view.buffer);
}

/**
 * With a modulus below `MODULUS_LIMIT`, operands and results are residues. Without, they are signed and exact.
 * Either way, `primes` primes must determine the product over Z.
 */
export function nttEngine(
  machine: Machine,
  inWords: number,
  outWords: number,
  primes: number,
  modulus?: bigint,
): Engine {
  const { nttLoad, nttForward, nttMultiply, nttScale, crtExact, crtModular } = machine.kernels;
  const { inverses } = basisOf(primes);
  const constants = modulus ? modularConstants(primes, modulus) : exactConstants(primes, outWords);
  const recombine = modulus ? crtModular : crtExact;

  function load(v: Uint32Array, address: number, size: number, stride: number): void {
    const length = v.length / inWords;
    for (let at = 0; at < length; at += BATCH) {
      const count = Math.min(BATCH, length - at);
      const room = at + count < length ? count : size - at;
      machine.write(STAGE, v, at * inWords, (at + count) * inWords);
      for (let i = 0; i < primes; i++) {
        nttLoad(address + i * stride + 4 * at, STAGE, count, room, inWords, modulus ? 0 : 1, PRIMES[i]);
      }
    }
  }

  return {
    inWords,
    outWords,
    modulus: modulus ? packSigned([modulus], outWords) : undefined,
    prepare(b, size, context) {
      const leaves = Math.min((size & -size) / 4, ROOT_ORDER / 2);
      const stride = 4 * size + SKEW;
      const bytes = CONSTANTS_BYTES + (b ? 2 : 1) * primes * stride;
      context.reserve(bytes + 8 * primes * leaves);
      for (let i = 0; i < primes; i++) growTable(machine, i, leaves);
      const scratch = machine.scratch(bytes);
      const work = scratch + CONSTANTS_BYTES;
      const other = b ? work + primes * stride : work;
      machine.write(scratch, constants);
      if (b) {
        load(b, other, size, stride);
        for (let i = 0; i < primes; i++) {
          if (size >= BATCH) context.checkpoint();
          nttForward(other + i * stride, size, leaves, tables[i].address, PRIMES[i]);
        }
      }
      return (a, from, to, out) => {
        load(a, work, size, stride);
        for (let i = 0; i < primes; i++) {
          if (size >= BATCH || i === 0) context.checkpoint();
          nttMultiply(work + i * stride, other + i * stride, size, leaves, tables[i].address, PRIMES[i]);
          nttScale(work + i * stride + 4 * from, to - from, inverses[i], leaves, PRIMES[i]);
        }
        for (let at = from; at < to; at += BATCH) {
          const count = Math.min(BATCH, to - at);
          recombine(STAGE, work + 4 * at, count, stride, primes, scratch, outWords);
          machine.read(STAGE, count * outWords, out, (at - from) * outWords);
        }
        return true;
      };
    },
  };
}

/** For operands of at most `terms` residues, of `words` words each. */
export function nttTransform(machine: Machine, modulus: bigint, words: number, size: number, terms: number): Transform {
  const { nttLoad, nttForward, nttMultiply, nttScale, crtModular } = machine.kernels;
  const primes = primesNeeded(2 * Math.log2(Number(modulus)), terms);
  const { inverses } = basisOf(primes);
  const constants = modularConstants(primes, modulus);
  const leaves = Math.min((size & -size) / 4, ROOT_ORDER / 2);
  const stride = 4 * size + SKEW;
  for (let i = 0; i < primes; i++) growTable(machine, i, leaves);
  return {
    size,
    bytes: primes * stride,
    load(target, source, count) {
      for (let i = 0; i < primes; i++) nttLoad(target + i * stride, source, count, size, words, 0, PRIMES[i]);
    },
    forward(loaded) {
      for (let i = 0; i < primes; i++) nttForward(loaded + i * stride, size, leaves, tables[i].address, PRIMES[i]);
    },
    multiply(target, loaded, other, from, to) {
      for (let i = 0; i < primes; i++) {
        nttMultiply(loaded + i * stride, other + i * stride, size, leaves, tables[i].address, PRIMES[i]);
        nttScale(loaded + i * stride + 4 * from, to - from, inverses[i], leaves, PRIMES[i]);
      }
      machine.write(STAGE, constants);
      crtModular(target + 4 * words * from, loaded + 4 * from, to - from, stride, primes, STAGE, words);
      return true;
    },
  };
}
