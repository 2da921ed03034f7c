import { Context, InputError, LimitError } from "@unibranch/core";
import { describe, expect, it } from "vitest";
import { cases, deepOnly, seeded } from "../../core/test/random.ts";
import { modularMultiplier, multiplyIntegers, packWords, unpackWords } from "../src/index.ts";
import { multiplyIntegersWith } from "../src/integers.ts";
import { modularMultiplierWith } from "../src/modular.ts";
import { DEFAULT_SETTINGS, type Settings } from "../src/window.ts";

const context = seeded(7);
const below = (n: number): number => context.random() % n;

function randomBits(bits: number): bigint {
  let text = "0x0";
  for (let i = 0; i < bits; i += 32) text += context.random().toString(16).padStart(8, "0");
  return BigInt.asUintN(bits, BigInt(text));
}

function byDefinition(a: readonly bigint[], b: readonly bigint[], from: number, to: number): bigint[] {
  return Array.from({ length: to - from }, (_, n) => {
    let sum = 0n;
    const k = from + n;
    for (let i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++) sum += a[i] * b[k - i];
    return sum;
  });
}

function randomWindow(length: number): [number, number] {
  const from = below(3) === 0 ? below(length + 2) : 0;
  return [from, below(2) ? Math.max(from, length - 1) : from + below(length + 3 - from)];
}

const patterns = (m: bigint): ((i: number) => bigint)[] => [
  () => randomBits(m.toString(2).length + 8) % m,
  () => m - 1n,
  () => (m - 1n) / 2n,
  (i) => (i % 2 ? (m - 1n) / 2n : (m + 1n) / 2n) % m,
  (i) => (i % 2 ? 0n : m - 1n),
  () => (below(8) ? 0n : m - 1n),
];

const MODULI = [2n, 32003n, 2n ** 20n + 7n, 2n ** 24n, 2n ** 24n + 1n, 2n ** 27n - 39n, 998244353n, 2n ** 31n - 1n];
MODULI.push(2n ** 32n - 1n, 2n ** 32n, 2n ** 61n - 1n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 59n, 2n ** 94n - 1n);
MODULI.push(2n ** 127n - 1n, 5n ** 200n);

const BACKENDS: [string, Settings][] = [
  ["WebAssembly", DEFAULT_SETTINGS],
  ["WebAssembly, short transforms", { webAssembly: true, longest: 64 }],
  ["JavaScript", { ...DEFAULT_SETTINGS, webAssembly: false }],
  ["JavaScript, short transforms", { webAssembly: false, longest: 64 }],
];

describe.each(BACKENDS)("%s", (_, settings) => {
  function check(m: bigint, aLength: number, bLength: number, window = randomWindow(aLength + bLength)): void {
    const { words, multiply } = modularMultiplierWith(settings, m);
    const fill = (length: number) => {
      const pattern = patterns(m)[Math.max(0, below(8) - 2)];
      return Array.from({ length }, (_, i) => pattern(i));
    };
    const a = fill(aLength);
    const b = aLength === bLength && below(2) ? a : fill(bLength);
    const u = packWords([1n, ...a], words).subarray(words);
    const product = multiply(u, a === b ? u : packWords(b, words), ...window, context);
    const expected = byDefinition(a, b, ...window).map((c) => c % m);
    expect(unpackWords(product, words).join(), `${m}: ${aLength} × ${bLength}, ${window}`).toBe(expected.join());
  }

  it.each(MODULI)("multiplies modulo %s", (m) => {
    const longest = m > 2n ** 128n && settings.longest < 100 ? 40 : 150;
    for (let i = 0; i < cases(5, 60); i++) check(m, below(longest), below(longest));
    for (let i = 0; i < cases(2, 20); i++) check(m, below(4 * longest), below(40));
    for (const n of [0, 1, 3, 4, 5, 6, 16, 17, 20, 21, 24, 25, 31, 32, 33]) check(m, n, n);
  });

  it("is right on both sides of every transform size and cutoff", () => {
    for (const m of [32003n, 2n ** 32n - 5n]) {
      for (const size of [32, 48, 64, 96, 128, 192, 256, 384, 512, 768]) {
        for (const n of [size / 2, size / 2 + 1, size / 2 + 9]) check(m, n, n, [0, 2 * n - 1]);
        for (const n of [size, size + 1]) check(m, n, size / 2, [size / 2 - 1, n]);
      }
      for (const short of [3, 4, 31, 32]) for (const n of [1, 15, 16, 17, 125, 126]) check(m, 200, short, [40, 40 + n]);
    }
  });

  it("multiplies integers of even and uneven sizes", () => {
    const edges = [1, 29, 30, 31, 32, 33, 62, 63, 64, 65, 94, 95, 96, 126, 127, 128, 190, 400, 1000];
    const fill = (length: number): bigint[] => {
      const bits = edges[below(edges.length)];
      const top = 1n << BigInt(bits);
      const kinds = [
        () => randomBits(bits) * BigInt(below(3) - 1),
        () => top - 1n,
        () => 1n - top,
        () => -top,
        () => BigInt.asUintN(bits, BigInt(`0x${"80000000".repeat(32)}`)),
        () => BigInt.asUintN(bits, BigInt(`0x${"7fffffffffffffff8000000000000000".repeat(8)}`)),
        () => (below(40) ? -randomBits(20) : randomBits(3000)),
      ];
      return Array.from({ length }, kinds[Math.max(0, below(9) - 2)]);
    };
    for (let i = 0; i < (settings.longest < 100 ? cases(12, 125) : cases(75, 750)); i++) {
      const a = fill(below(100));
      const b = below(4) ? fill(below(100)) : a;
      const window = randomWindow(a.length + b.length);
      const hex = (values: bigint[]) => values.map((c) => c.toString(16)).join();
      expect(hex(multiplyIntegersWith(settings, a, b, ...window, context))).toBe(hex(byDefinition(a, b, ...window)));
    }
  });
});

describe("long operands", () => {
  /** The product of c·(1 + s·x + s²·x² + …) by itself has c²·s^k times the number of terms at x^k. */
  function checkGeometric(settings: Settings, m: bigint, c: bigint, sign: bigint, n: number): void {
    const { words, multiply } = modularMultiplierWith(settings, m);
    const period = packWords([c, (m + sign * c) % m], words);
    const a = new Uint32Array(n * words).map((_, i) => period[i % (2 * words)]);
    const product = multiply(a, sign > 0n ? a : a.slice(), 0, 2 * n - 1, context);
    for (let k = 0; k < 2 * n - 1; k += Math.abs(k - n) < 400 ? 1 : 37) {
      const [found] = unpackWords(product.subarray(k * words, (k + 1) * words), words);
      const expected = (c * c * BigInt(Math.min(k + 1, 2 * n - 1 - k)) * (k % 2 ? m + sign : 1n)) % m;
      if (found !== expected) expect.fail(`modulo ${m}, length ${n}: ${found} for ${expected} at ${k}`);
    }
  }

  it.each([32003n, 2n ** 20n - 3n, 2n ** 24n - 3n, 2n ** 31n - 1n, 2n ** 61n - 1n])(
    "has worst cases modulo %s",
    (m) => {
      for (const n of [700, 3000, 20000, ...deepOnly(m === 32003n ? 300000 : 70000)]) {
        checkGeometric(DEFAULT_SETTINGS, m, m - 1n, 1n, n);
        checkGeometric(DEFAULT_SETTINGS, m, (m - 1n) / 2n, 1n, n);
        checkGeometric(DEFAULT_SETTINGS, m, (m - 1n) / 2n, -1n, n);
      }
      checkGeometric({ ...DEFAULT_SETTINGS, webAssembly: false }, m, m - 1n, 1n, 5000);
    },
  );

  it.each([[65521, 400000], [8388593, 100000], ...deepOnly([32003, 600000])])(
    "agrees with evaluation at a point, modulo %i at length %i",
    (p, n) => {
      const [a, b] = [n, n - 1234].map((length) => new Uint32Array(length).map(() => below(p)));
      const product = modularMultiplier(BigInt(p)).multiply(a, b, 0, a.length + b.length - 1, context);
      const at = (v: Uint32Array) => v.reduceRight((sum, c) => (sum * 12345 + c) % p, 0);
      expect(at(product)).toBe((at(a) * at(b)) % p);
    },
  );

  it("multiplies huge coefficients", () => {
    const [a, b] = [5, 6].map((length) => Array.from({ length }, () => randomBits(200000) - randomBits(200000)));
    const expected = byDefinition(a, b, 0, 10);
    expect(multiplyIntegers(a, b, 0, 10, context).every((c, i) => c === expected[i])).toBe(true);
  });
});

describe("arguments and limits", () => {
  it("packs words in little-endian order", () => {
    expect([...packWords([2n ** 32n + 5n, 7n], 3)]).toEqual([5, 1, 0, 7, 0, 0]);
    for (let words = 1; words < 20; words++) {
      const values = [
        0n,
        2n ** BigInt(32 * words) - 1n,
        ...Array.from({ length: 9 }, () => randomBits(below(32 * words))),
      ];
      const packed = packWords(values, words);
      const digits = values.flatMap((v) => Array.from({ length: words }, (_, j) => (v >> BigInt(32 * j)) % 2n ** 32n));
      expect([...packed]).toEqual(digits.map(Number));
      expect(unpackWords(packed, words)).toEqual(values);
    }
  });

  it("rejects what is out of range", () => {
    const v = new Uint32Array(3);
    expect(() => modularMultiplier(1n)).toThrow(InputError);
    expect(() => modularMultiplier(7n).multiply(v, v, 2, 1, context)).toThrow(InputError);
    expect(() => modularMultiplier(2n ** 40n).multiply(v, v, 0, 1, context)).toThrow(InputError);
    expect(() => multiplyIntegers([1n], [1n], -1, 1, context)).toThrow(InputError);
    expect(() => packWords([-1n], 1)).toThrow(InputError);
    expect(() => packWords([2n ** 32n], 1)).toThrow(InputError);
    expect(() => unpackWords(v, 2)).toThrow(InputError);
  });

  it.each([32003n, 2n ** 31n - 1n])("answers to the context modulo %s", (m) => {
    const v = new Uint32Array(100000).fill(5);
    const square = (limits: Context) => () => modularMultiplier(m).multiply(v, v, 0, 200000, limits);
    expect(square(new Context({ maxMemory: 1 }))).toThrow(LimitError);
    expect(square(new Context({ shouldStop: () => true }))).toThrow(LimitError);
  });
});
