import { Context, type Term } from "@unibranch/core";
import { integers, primeField } from "@unibranch/fields";
import { SparsePolynomials, translate } from "@unibranch/poly";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";

const context = new Context();

/** Terms on a lattice, in a band of any slope: dense enough for Kronecker substitution, or not. */
const shape = fc.record({
  slope: fc.double({ min: -9, max: 9, noNaN: true }),
  di: fc.constantFrom(1, 1, 3),
  dj: fc.constantFrom(1, 1, 1e9),
  width: fc.constantFrom(1, 4, 1000),
});
const points = fc.array(fc.tuple(fc.nat(9), fc.nat(999), fc.bigInt(-5n, 5n)), { maxLength: 40, size: "max" });

describe.each([
  ["Z", integers],
  ["F7", primeField(7n)],
])("sparse polynomials over %s", (_, ring) => {
  const R = new SparsePolynomials(ring);

  function schoolbook(f: readonly Term<bigint>[], g: readonly Term<bigint>[]): Term<bigint>[] {
    const sums = new Map<string, Term<bigint>>();
    for (const a of f) {
      for (const b of g) {
        const [i, j] = [a.i + b.i, a.j + b.j];
        sums.set(`${i} ${j}`, { i, j, c: ring.add(sums.get(`${i} ${j}`)?.c ?? 0n, ring.mul(a.c, b.c)) });
      }
    }
    return [...sums.values()].filter(({ c }) => c !== 0n).sort((a, b) => a.i - b.i || a.j - b.j);
  }

  test("a product is right to the precision that it claims, which is at least what was asked", () => {
    fc.assert(
      fc.property(
        shape,
        points,
        points,
        fc.constantFrom(1, 7, 40, Infinity),
        ({ slope, di, dj, width }, p, q, span) => {
          const [a, b] = [p, q].map((list) =>
            list.map(([i, j, c]) => ({
              i: di * i,
              j: dj * (Math.floor(slope * i) + (j % width)) + 2,
              c: ring.fromInteger(c),
            })),
          );
          const [f, g] = [R.from(a), R.from(b)];
          const product = R.mul(f, g, span, context);
          expect(product.precision).toBeGreaterThanOrEqual(R.valuation(f) + R.valuation(g) + span);
          expect(R.terms(product)).toEqual(schoolbook(a, b).filter(({ j }) => j < product.precision));
        },
      ),
      runs(1, 500),
    );
  });

  test("a translation is a substitution", () => {
    fc.assert(
      fc.property(points, fc.constantFrom("x" as const, "y" as const), (list, variable) => {
        const terms = list.map(([i, j, c]) => ({ i, j: j % 12, c: ring.fromInteger(c) }));
        const linear = [{ i: 0, j: 0, c: 2n }, variable === "x" ? { i: 0, j: 1, c: 1n } : { i: 1, j: 0, c: 1n }];
        const expected = terms.flatMap(({ i, j, c }) => {
          let part = [variable === "x" ? { i, j: 0, c } : { i: 0, j, c }];
          for (let n = variable === "x" ? j : i; n > 0; n--) part = schoolbook(part, linear);
          return part;
        });
        const f = translate(R, R.from(terms), variable, 2n, 5, context);
        expect(f.precision).toBeGreaterThanOrEqual(5);
        expect(R.terms(f)).toEqual(R.terms(R.from(expected)).filter(({ j }) => j < f.precision));
      }),
      runs(1, 60),
    );
  });
});
