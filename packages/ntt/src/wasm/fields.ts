/** The dense kernel of each kind of field that has one. Each is `undefined` without WebAssembly. */
import type { Context } from "@unibranch/core";
import { barrettProduct, type ModularProduct } from "./barrett.ts";
import { DenseKernel, padded } from "./dense.ts";
import { loadMachine, type Machine } from "./machine.ts";

/** Past this degree, a product is too long to go without a checkpoint. */
const LONGEST_MODULUS = 2 ** 16;
/** The most that the tables of a field take. */
const TABLE_BYTES = 2 ** 17;

export interface PrimeKernel extends DenseKernel<Uint32Array> {
  /** Products modulo a monic f of degree n ≥ 2, given x^(2n − 1) quo f. Neither has trailing zeros. */
  prepare(f: Uint32Array, reciprocal: Uint32Array): ModularProduct | undefined;
  /** The roots of a nonconstant product of distinct linear factors, without trailing zeros. Its degree must be small. */
  roots(f: Uint32Array, context: Context): Uint32Array | undefined;
}

/** For residues as `packWords` packs them, modulo a prime below 2^31 or between 2^32 and 2^63. */
export function primeKernel(p: bigint): PrimeKernel | undefined {
  const width = p < 2n ** 31n ? 4 : p > 2n ** 32n && p < 2n ** 63n ? 8 : undefined;
  const machine = width && loadMachine();
  if (!machine) return undefined;
  const radix = (1n << 64n) % p;
  const quotient = (radix << 64n) / p;
  const select = (): void => machine.kernels.selectPrime(width, p, radix, quotient);
  return Object.assign(new DenseKernel(machine, { width, heap: () => machine.words, select }), {
    prepare: (f: Uint32Array, reciprocal: Uint32Array) =>
      f.byteLength > width * LONGEST_MODULUS ? undefined : barrettProduct(machine, p, select, f, reciprocal),
    roots(f: Uint32Array, context: Context) {
      if (p === 2n) return undefined;
      context.checkpoint();
      const degree = f.byteLength / width - 1;
      const room = padded(f.byteLength);
      const at = machine.scratch((4 * degree + 5) * room);
      machine.words.fill(0, at / 4, (at + room) / 4).set(f, at / 4);
      select();
      machine.kernels.denseRoots(at + room, at, f.byteLength, room, at + 2 * room, context.random());
      return machine.words.slice((at + room) / 4, (at + room + degree * width) / 4);
    },
  });
}

const resident: { address?: number; tables?: Uint8Array } = {};

/** The address of these tables, which take the place of the last ones used. */
function install(machine: Machine, tables: Uint8Array): number {
  resident.address ??= machine.allocate(TABLE_BYTES);
  if (resident.tables !== tables) new Uint8Array(machine.words.buffer).set(tables, resident.address);
  resident.tables = tables;
  return resident.address;
}

/** For a field of at most 256 elements, which are bytes that add by exclusive or. */
export function byteKernel(
  multiply: (a: number, b: number) => number,
  inverses: Uint8Array,
): DenseKernel<Uint8Array> | undefined {
  const machine = loadMachine();
  if (!machine) return undefined;
  const tables = new Uint8Array(33 * 256);
  for (let a = 0; a < inverses.length; a++) {
    for (let nibble = 0; nibble < 16; nibble++) {
      tables[32 * a + nibble] = multiply(a, nibble % inverses.length);
      tables[32 * a + 16 + nibble] = multiply(a, (nibble << 4) % inverses.length);
    }
  }
  tables.set(inverses, 32 * 256);
  return new DenseKernel<Uint8Array>(machine, {
    width: 1,
    heap: () => new Uint8Array(machine.words.buffer),
    select: () => machine.kernels.selectTable(install(machine, tables)),
  });
}

/** For a field of at most 2^16 elements, where 0 is zero and k + 1 is g^k. `successors[k]` is g^k + 1. */
export function logarithmKernel(successors: Uint16Array): DenseKernel<Uint16Array> | undefined {
  const machine = loadMachine();
  if (!machine) return undefined;
  const tables = new Uint8Array(successors.slice().buffer);
  return new DenseKernel<Uint16Array>(machine, {
    width: 2,
    heap: () => new Uint16Array(machine.words.buffer),
    select: () => machine.kernels.selectLogarithms(install(machine, tables), successors.length),
  });
}
