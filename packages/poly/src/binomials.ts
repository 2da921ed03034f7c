/** The binomial coefficients (i choose n), for i from n to `last`. */
export function binomials(n: number, last: number): bigint[] {
  const column = last < n ? [] : [1n];
  for (let i = n + 1; i <= last; i++) column.push((column[i - n - 1] * BigInt(i)) / BigInt(i - n));
  return column;
}
