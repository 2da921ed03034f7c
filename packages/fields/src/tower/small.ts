import type { Poly } from "@unibranch/core";

/** Up to these sizes, sums of products stay exact in doubles, and the schoolbook product beats a packed one. */
export const SMALL = { prime: 2n ** 22n, degree: 96 };

/** The product in F_p[z]/(modulus) in machine numbers, for a p and a degree that are `SMALL`. */
export function smallProduct(p: number, modulus: Poly<bigint>): (a: Poly<bigint>, b: Poly<bigint>) => bigint[] {
  const degree = modulus.length - 1;
  const negated = Float64Array.from(modulus, (c) => p - Number(c));
  const [right, product] = [new Float64Array(degree), new Float64Array(2 * degree)];
  return (a, b) => {
    product.fill(0);
    for (let j = 0; j < b.length; j++) right[j] = Number(b[j]);
    for (let i = 0; i < a.length; i++) {
      const c = Number(a[i]);
      if (c !== 0) for (let j = 0; j < b.length; j++) product[i + j] += c * right[j];
    }
    const reduced = (n: number): number => n - p * Math.floor(n / p);
    for (let k = a.length + b.length - 2; k >= degree; k--) {
      const c = reduced(product[k]);
      if (c !== 0) for (let j = 0; j < degree; j++) product[k - degree + j] += c * negated[j];
    }
    let length = degree;
    while (length > 0 && reduced(product[length - 1]) === 0) length--;
    const result = new Array<bigint>(length);
    for (let k = 0; k < length; k++) result[k] = BigInt(reduced(product[k]));
    return result;
  };
}
