// The roots of unity of the complex transform, each within 0.85·2^-53 of the truth.
//
// A root is A + A·d, where A is the nearest of 256 anchors, known to twice the precision of a double, and
// d = exp(iθ) − 1 with |θ| ≤ π/256. In units of 2^-53, the last addition errs by at most 1/√2. All else is relative to
// |d| < 0.0123: 2 for θ, 2 for the series, 1 for the anchor's dropped tail, √5 for the product and 1 for a sum,
// which together stay below 0.11.

/** Stores exp(2πi·turns), for a dyadic `turns` ≥ 0. An anchor is four doubles: cosine, its tail, sine, its tail. */
function storeRoot(at: usize, turns: f64, anchors: usize): void {
  const index = nearest(256 * turns);
  const x = (turns - index / 256) * 6.283185307179586;
  const xx = x * x;
  const dRe = xx * (-1.0 / 2 + xx * (1.0 / 24 + xx * (-1.0 / 720 + xx * (1.0 / 40320))));
  const dIm = x + x * xx * (-1.0 / 6 + xx * (1.0 / 120 + xx * (-1.0 / 5040)));
  const anchor = anchors + 32 * usize(i32(index) & 255);
  const re = load<f64>(anchor);
  const im = load<f64>(anchor, 16);
  store<f64>(at, re + (load<f64>(anchor, 8) + (re * dRe - im * dIm)));
  store<f64>(at, im + (load<f64>(anchor, 24) + (re * dIm + im * dRe)), 8);
}

/** For each node in [from, to), whose modulus is x^(4m) − w⁴, stores w, w² and w³. Node 1 has w⁴ = i. */
export function fftRoots(table: usize, from: u32, to: u32, anchors: usize): void {
  for (let node = from; node < to; node++) {
    // The binary digits of the node after its first, read backwards, say which square root was taken each time.
    let bits = (node << clz(node)) << 1;
    bits = ((bits >> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
    bits = ((bits >> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
    bits = ((bits >> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
    const turns = (f64(bswap<u32>(bits)) + 0.25) / f64(u32(4) << (31 - clz(node)));
    for (let power: u32 = 1; power <= 3; power++)
      storeRoot(table + 48 * node + 16 * (power - 1), turns * power, anchors);
  }
}
