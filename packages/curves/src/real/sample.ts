/** The fraction [p, q] strictly between two numbers that has the least q, and then the least |p|. Ends may be infinite. */
export function simplestBetween(low: number, high: number): [number, number] {
  if (low < 0 && high > 0) return [0, 1];
  if (high <= 0) {
    const [p, q] = simplestBetween(-high, -low);
    return [-p, q];
  }
  const whole = Math.floor(low);
  if (whole + 1 < high || high === Infinity) return [whole + 1, 1];
  const [p, q] = simplestBetween(1 / (high - whole), 1 / Math.abs(low - whole));
  return [whole * p + q, p];
}
