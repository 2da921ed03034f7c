/**
 * The engine of complex floating-point transforms, for small moduli. It declines what it cannot prove.
 *
 * The error bound follows Percival's argument (Math. Comp. 72, 2003), for the kernel of assembly/fft.ts. Count relative
 * errors in units of ε = 2^-53: a complex sum costs 1, a complex product √5 (Brent, Percival and Zimmermann), a root
 * 0.85. A level of the tree is at most one product by a root and two sums on every path: less than 5.1.
 *
 * - Each stage of a level is a multiple of a unitary map, so with Λ leaves the computed transform of a is within
 *   5.1·levels·ε·√Λ‖a‖ of the true one in the Euclidean norm, and likewise for b.
 * - A coefficient of the result is the mean over the leaves of one coefficient of each leaf's product, times a unit.
 *   By Cauchy–Schwarz, in each leaf and then across them, the mean of the sums of the sizes of those terms is at most
 *   ‖a‖‖b‖, and the errors of the two transforms add at most 2·5.1·levels·ε‖a‖‖b‖.
 * - Each term then meets a product by a root, a product and three sums in its leaf (less than 8.4), and one path up the
 *   tree (5.1·levels). Dividing by Λ, a power of two, is exact.
 *
 * So no coefficient is off by more than E = (15.3·levels + 8.4)·ε‖a‖‖b‖, up to terms of second order. If E < 1 − δ and
 * each computed value is within δ of an integer, that integer is less than 1 from the true one, and so equals it.
 */
import type { Engine } from "../window.ts";
import { BATCH, type Machine, STAGE, type Transform } from "./machine.ts";

/** δ above. Errors are typically thousands of times smaller than their bound, so this is all but never exceeded. */
const TOLERANCE = 1 / 32;
/** Covers the terms of second order and the rounding of the norms themselves, both far smaller. */
const SLACK = 1.001;
/** Centred residues must be signed words, and a residue times the base of the digits must stay below 2^50. */
const MODULUS_LIMIT = 2 ** 30;
const [WHOLE, LOW_DIGIT, HIGH_DIGIT] = [0, 1, 2];

/** The greatest ‖a‖‖b‖ for which the bound proves the result. It is below 2^49. */
function normLimit(leaves: number): number {
  const levels = (32 - Math.clz32(leaves)) >> 1;
  return ((1 - TOLERANCE) * 2 ** 53) / (SLACK * (15.3 * levels + 8.4));
}

/** Whether the engine is likely to accept operands of these lengths, were they uniformly random and half zero. */
export function fftIsPromising(modulus: number, long: number, short: number): boolean {
  const terms = Math.sqrt(short * Math.min(long, 8 * short));
  return modulus < MODULUS_LIMIT && (terms * modulus * Math.sqrt(modulus)) / 24 < normLimit(short);
}

/** The 256th roots of unity, each as cosine, its tail, sine, its tail: computed in fixed point, far beyond 2^-106. */
function anchors(): Uint32Array {
  const BITS = 160n;
  const multiply = ([a, b]: bigint[], [c, d]: bigint[]) => [(a * c - b * d) >> BITS, (a * d + b * c) >> BITS];
  const squareRoot = (n: bigint): bigint => {
    let root = 1n << BITS;
    for (let i = 0; i < 10; i++) root = (root + (n << BITS) / root) >> 1n;
    return root;
  };
  // Halve the right angle six times: cos(t/2) = √((1 + cos t)/2) and sin(t/2) = sin t/(2·cos(t/2)).
  let step = [0n, 1n << BITS];
  for (let i = 0; i < 6; i++) {
    const cosine = squareRoot(((1n << BITS) + step[0]) >> 1n);
    step = [cosine, (step[1] << BITS) / (2n * cosine)];
  }
  const table = new Float64Array(4 * 256);
  for (let k = 0, root = [1n << BITS, 0n]; k < 256; k++, root = multiply(root, step)) {
    for (const part of [0, 1]) {
      const head = Number(root[part]);
      table[4 * k + 2 * part] = head * 2 ** -160;
      table[4 * k + 2 * part + 1] = Number(root[part] - BigInt(head)) * 2 ** -160;
    }
  }
  return new Uint32Array(table.buffer);
}

const table = { address: 0, nodes: 1, anchors: 0 };

/** The address of the roots of the nodes below `nodes`, three complex numbers each. */
export function rootTable(machine: Machine, nodes: number): number {
  if (nodes <= table.nodes) return table.address;
  if (table.anchors === 0) {
    const words = anchors();
    table.anchors = machine.allocate(words.byteLength);
    machine.write(table.anchors, words);
  }
  const address = machine.allocate(48 * nodes);
  new Uint8Array(machine.kernels.memory.buffer).copyWithin(address, table.address, table.address + 48 * table.nodes);
  machine.kernels.fftRoots(address, table.nodes, nodes, table.anchors);
  table.address = address;
  table.nodes = nodes;
  return address;
}

/** Requires `fftIsPromising`. Where whole residues are too large for the bound, one operand is cut into two digits. */
export function fftEngine(machine: Machine, modulus: number): Engine {
  const { fftLoad, fftForward, fftMultiply, fftStore } = machine.kernels;
  const shift = (33 - Math.clz32(modulus)) >> 1;

  /** The low half of the coefficients are the real parts, and the high half the imaginary parts. Returns the norm. */
  function load(v: Uint32Array, address: number, size: number, digit: number): number {
    const half = size / 2;
    let squares = 0;
    for (let at = 0; at < half; at += BATCH) {
      const room = Math.min(BATCH, half - at);
      for (let start = at, target = address + 16 * at; start < size; start += half, target += 16) {
        const count = Math.max(0, Math.min(room, v.length - start));
        if (count > 0) machine.write(STAGE, v, start, start + count);
        squares += fftLoad(target, STAGE, count, room, modulus, digit, shift);
      }
    }
    return Math.sqrt(squares);
  }

  /** Sets `out` to `weight`·out plus the rounded coefficients. False if one is too far from an integer. */
  function store(
    address: number,
    size: number,
    leaves: number,
    from: number,
    to: number,
    out: Uint32Array,
    weight = 0,
  ) {
    const half = size / 2;
    for (let at = from; at < to; ) {
      const count = Math.min(BATCH, (at < half ? Math.min(half, to) : to) - at);
      const skipped = at % 4;
      const source = address + 16 * (at - skipped) + (at < half ? 0 : 16 - 16 * half);
      if (weight !== 0) machine.write(STAGE + 4 * skipped, out, at - from, at - from + count);
      if (!(fftStore(STAGE, source, skipped + count, modulus, 1 / leaves, weight) <= TOLERANCE)) return false;
      machine.read(STAGE + 4 * skipped, count, out, at - from);
      at += count;
    }
    return true;
  }

  return {
    inWords: 1,
    outWords: 1,
    modulus: Uint32Array.of(modulus),
    prepare(b, size, context) {
      const leaves = size % 3 === 0 ? size / 12 : size / 8;
      const limit = normLimit(leaves);
      context.reserve(16 * size + 24 * leaves);
      const roots = rootTable(machine, leaves / 2);
      const work = machine.scratch(16 * size);
      const other = work + 8 * size;
      const transform = (v: Uint32Array): number => {
        const norm = load(v, other, size, WHOLE);
        fftForward(other, size, roots);
        return norm;
      };
      const preparedNorm = b && transform(b);
      return (a, from, to, out) => {
        context.checkpoint();
        const norm = load(a, work, size, WHOLE);
        if (norm * (preparedNorm ?? norm) <= limit) {
          fftMultiply(work, b ? other : work, size, roots);
          if (store(work, size, leaves, from, to, out)) return true;
        }
        const otherNorm = preparedNorm ?? transform(a);
        for (const digit of [HIGH_DIGIT, LOW_DIGIT]) {
          context.checkpoint();
          if (load(a, work, size, digit) * otherNorm > limit) return false;
          fftMultiply(work, other, size, roots);
          if (!store(work, size, leaves, from, to, out, digit === LOW_DIGIT ? 2 ** shift : 0)) return false;
        }
        return true;
      };
    },
  };
}

/** For operands of at most `terms` coefficients. `undefined` unless the bound holds for all of them, uncut. */
export function fftTransform(machine: Machine, modulus: number, size: number, terms: number): Transform | undefined {
  const { fftLoad, fftForward, fftMultiply, fftStore } = machine.kernels;
  const leaves = size % 3 === 0 ? size / 12 : size / 8;
  if (terms * (modulus / 2) ** 2 > normLimit(leaves)) return undefined;
  const roots = rootTable(machine, leaves / 2);
  const half = size / 2;
  return {
    size,
    bytes: 8 * size,
    load(target, source, count) {
      // A load spoils what follows its source, so the high half goes first.
      fftLoad(target + 16, source + 4 * Math.min(count, half), Math.max(0, count - half), half, modulus, WHOLE, 1);
      fftLoad(target, source, Math.min(count, half), half, modulus, WHOLE, 1);
    },
    forward: (loaded) => fftForward(loaded, size, roots),
    multiply(target, loaded, other, from, to) {
      fftMultiply(loaded, other, size, roots);
      const start = Math.min(half, from & ~3);
      const low = fftStore(
        target + 4 * start,
        loaded + 16 * start,
        Math.max(0, Math.min(half, to) - start),
        modulus,
        1 / leaves,
        0,
      );
      const high = fftStore(target + 4 * half, loaded + 16, Math.max(0, to - half), modulus, 1 / leaves, 0);
      return Math.max(low, high) <= TOLERANCE;
    },
  };
}
