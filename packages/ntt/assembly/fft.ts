// Products in R[x]/(x^2N + 1) = C[x]/(x^N − i), by a radix-4 tree of remainders.
//
// Node j, with modulus x^4m − w⁴, has the descendants 4j to 4j + 3, with moduli x^m − w, x^m + w, x^m − iw, x^m + iw.
// An odd number of halvings starts with one radix-2 step. The leaves have 4 or 6 coefficients and are multiplied by the
// definition, which gives the sizes 2^k and 3·2^k from one table of roots.
//
// Two neighbouring coefficients take 32 bytes: both real parts, then both imaginary parts.
// The error bound in src/wasm/fft.ts counts the roundings of this file: change the two together.

/** Blocks up to this many bytes are finished level by level, in the first-level cache. */
const CACHED: usize = 12288;
/** A pair of leaves of each operand, one in each lane. Before the left ones lie their products by their roots. */
const LEFT: usize = 4096;
const RIGHT: usize = LEFT + 6 * 32;

@inline function productRe(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.sub(f64x2.mul(ar, br), f64x2.mul(ai, bi));
}

@inline function productIm(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.add(f64x2.mul(ar, bi), f64x2.mul(ai, br));
}

@inline function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

@inline function putTimesConjugate(at: usize, re: v128, im: v128, wr: v128, wi: v128): void {
  put(at, f64x2.add(f64x2.mul(re, wr), f64x2.mul(im, wi)), f64x2.sub(f64x2.mul(im, wr), f64x2.mul(re, wi)));
}

/** Splits the consecutive nodes in [at, end), whose quarters have q bytes and whose roots start at `roots`. */
function split4(at: usize, end: usize, q: usize, roots: usize): void {
  do {
    const w1r = v128.load64_splat(roots), w1i = v128.load64_splat(roots, 8);
    const w2r = v128.load64_splat(roots, 16), w2i = v128.load64_splat(roots, 24);
    const w3r = v128.load64_splat(roots, 32), w3i = v128.load64_splat(roots, 40);
    const stop = at + q;
    do {
      const p1 = at + q, p2 = p1 + q, p3 = p2 + q;
      const br = v128.load(p1), bi = v128.load(p1, 16);
      const t1r = productRe(br, bi, w1r, w1i), t1i = productIm(br, bi, w1r, w1i);
      const er = v128.load(p3), ei = v128.load(p3, 16);
      const t3r = productRe(er, ei, w3r, w3i), t3i = productIm(er, ei, w3r, w3i);
      const ur = f64x2.add(t1r, t3r), ui = f64x2.add(t1i, t3i);
      const vr = f64x2.sub(t1r, t3r), vi = f64x2.sub(t1i, t3i);
      const cr = v128.load(p2), ci = v128.load(p2, 16);
      const t2r = productRe(cr, ci, w2r, w2i), t2i = productIm(cr, ci, w2r, w2i);
      const ar = v128.load(at), ai = v128.load(at, 16);
      const sr = f64x2.add(ar, t2r), si = f64x2.add(ai, t2i);
      const dr = f64x2.sub(ar, t2r), di = f64x2.sub(ai, t2i);
      put(at, f64x2.add(sr, ur), f64x2.add(si, ui));
      put(p1, f64x2.sub(sr, ur), f64x2.sub(si, ui));
      put(p2, f64x2.sub(dr, vi), f64x2.add(di, vr));
      put(p3, f64x2.add(dr, vi), f64x2.sub(di, vr));
      at += 32;
    } while (at < stop);
    at += 3 * q;
    roots += 48;
  } while (at < end);
}

/** Four times the inverse of `split4`. */
function merge4(at: usize, end: usize, q: usize, roots: usize): void {
  do {
    const w1r = v128.load64_splat(roots), w1i = v128.load64_splat(roots, 8);
    const w2r = v128.load64_splat(roots, 16), w2i = v128.load64_splat(roots, 24);
    const w3r = v128.load64_splat(roots, 32), w3i = v128.load64_splat(roots, 40);
    const stop = at + q;
    do {
      const p1 = at + q, p2 = p1 + q, p3 = p2 + q;
      const ar = v128.load(at), ai = v128.load(at, 16), br = v128.load(p1), bi = v128.load(p1, 16);
      const sr = f64x2.add(ar, br), si = f64x2.add(ai, bi);
      const ur = f64x2.sub(ar, br), ui = f64x2.sub(ai, bi);
      const cr = v128.load(p2), ci = v128.load(p2, 16), er = v128.load(p3), ei = v128.load(p3, 16);
      const dr = f64x2.add(cr, er), di = f64x2.add(ci, ei);
      const vr = f64x2.sub(ci, ei), vi = f64x2.sub(er, cr);
      put(at, f64x2.add(sr, dr), f64x2.add(si, di));
      putTimesConjugate(p2, f64x2.sub(sr, dr), f64x2.sub(si, di), w2r, w2i);
      putTimesConjugate(p1, f64x2.add(ur, vr), f64x2.add(ui, vi), w1r, w1i);
      putTimesConjugate(p3, f64x2.sub(ur, vr), f64x2.sub(ui, vi), w3r, w3i);
      at += 32;
    } while (at < stop);
    at += 3 * q;
    roots += 48;
  } while (at < end);
}

function splitRoot(at: usize, half: usize, table: usize): void {
  const wr = v128.load64_splat(table, 64), wi = v128.load64_splat(table, 72);
  for (const end = at + half; at < end; at += 32) {
    const ar = v128.load(at), ai = v128.load(at, 16), br = v128.load(at + half), bi = v128.load(at + half, 16);
    const tr = productRe(br, bi, wr, wi), ti = productIm(br, bi, wr, wi);
    put(at, f64x2.add(ar, tr), f64x2.add(ai, ti));
    put(at + half, f64x2.sub(ar, tr), f64x2.sub(ai, ti));
  }
}

function mergeRoot(at: usize, half: usize, table: usize): void {
  const wr = v128.load64_splat(table, 64), wi = v128.load64_splat(table, 72);
  for (const end = at + half; at < end; at += 32) {
    const ar = v128.load(at), ai = v128.load(at, 16), br = v128.load(at + half), bi = v128.load(at + half, 16);
    put(at, f64x2.add(ar, br), f64x2.add(ai, bi));
    putTimesConjugate(at + half, f64x2.sub(ar, br), f64x2.sub(ai, bi), wr, wi);
  }
}

@inline function lows(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

@inline function highs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Multiplies the leaves in [a, end), of `leaf` bytes each, by those at b. `roots` are those of their grandparents. */
function multiplyLeaves(a: usize, end: usize, b: usize, leaf: usize, roots: usize): void {
  const span = leaf << 1;
  for (let second: usize = 0; a < end; a += span, b += span, roots += 48 * second, second ^= 1) {
    // The moduli are x^m ∓ w for the first pair of a grandparent, and x^m ∓ iw for the second.
    const wr = f64x2.mul(v128.load64_splat(roots + 8 * second), second ? f64x2(-1, 1) : f64x2(1, -1));
    const wi = f64x2.mul(v128.load64_splat(roots + 8 - 8 * second), f64x2(1, -1));
    let k: usize = 0;
    do {
      const ar = v128.load(a + k), ai = v128.load(a + k, 16);
      const cr = v128.load(a + leaf + k), ci = v128.load(a + leaf + k, 16);
      const evenRe = lows(ar, cr), evenIm = lows(ai, ci), oddRe = highs(ar, cr), oddIm = highs(ai, ci);
      const at = LEFT + 2 * k, other = RIGHT + 2 * k;
      put(at, evenRe, evenIm);
      put(at + 32, oddRe, oddIm);
      put(at - span, productRe(evenRe, evenIm, wr, wi), productIm(evenRe, evenIm, wr, wi));
      put(at - span + 32, productRe(oddRe, oddIm, wr, wi), productIm(oddRe, oddIm, wr, wi));
      const br = v128.load(b + k), bi = v128.load(b + k, 16);
      const dr = v128.load(b + leaf + k), di = v128.load(b + leaf + k, 16);
      put(other, lows(br, dr), lows(bi, di));
      put(other + 32, highs(br, dr), highs(bi, di));
      k += 32;
    } while (k < leaf);
    k = 0;
    do {
      // Two coefficients of the product, from two of b at a time. Indices of a below 0 find the copy times the root.
      let evenRe = f64x2.splat(0), evenIm = evenRe, oddRe = evenRe, oddIm = evenRe;
      let at = LEFT - 32 + 2 * k, j: usize = 0;
      do {
        const br = v128.load(j, RIGHT), bi = v128.load(j, RIGHT + 16);
        const dr = v128.load(j, RIGHT + 32), di = v128.load(j, RIGHT + 48);
        const xr = v128.load(at), xi = v128.load(at, 16), yr = v128.load(at, 32), yi = v128.load(at, 48);
        const zr = v128.load(at, 64), zi = v128.load(at, 80);
        evenRe = f64x2.add(evenRe, f64x2.add(productRe(yr, yi, br, bi), productRe(xr, xi, dr, di)));
        evenIm = f64x2.add(evenIm, f64x2.add(productIm(yr, yi, br, bi), productIm(xr, xi, dr, di)));
        oddRe = f64x2.add(oddRe, f64x2.add(productRe(zr, zi, br, bi), productRe(yr, yi, dr, di)));
        oddIm = f64x2.add(oddIm, f64x2.add(productIm(zr, zi, br, bi), productIm(yr, yi, dr, di)));
        at -= 64;
        j += 64;
      } while (j < span);
      put(a + k, lows(evenRe, oddRe), lows(evenIm, oddIm));
      put(a + leaf + k, highs(evenRe, oddRe), highs(evenIm, oddIm));
      k += 32;
    } while (k < leaf);
  }
}

/** Takes a node down to its leaves. With an operand b, already transformed, multiplies by it and comes back up. */
function descend(a: usize, b: usize, bytes: usize, node: usize, table: usize): void {
  const end = a + bytes;
  let q = bytes >> 2;
  if (bytes > CACHED) {
    split4(a, end, q, table + 48 * node);
    for (let i: usize = 0; i < 4; i++) descend(a + i * q, b ? b + i * q : 0, q, 4 * node + i, table);
    if (b) merge4(a, end, q, table + 48 * node);
    return;
  }
  for (; ; q >>= 2, node <<= 2) {
    split4(a, end, q, table + 48 * node);
    if (q <= 96) break;
  }
  if (!b) return;
  multiplyLeaves(a, end, b, q, table + 48 * node);
  for (; q < bytes; q <<= 2, node >>= 2) merge4(a, end, q, table + 48 * node);
}

/**
 * Replaces `size` real coefficients by their product with the transformed b, times the number of leaves. b may be a.
 */
export function fftMultiply(a: usize, b: usize, size: usize, table: usize): void {
  const leaves = size % 3 ? size / 8 : size / 12;
  if (ctz(leaves) % 2 == 0) {
    descend(a, b, 8 * size, 1, table);
    return;
  }
  const half: usize = 4 * size;
  splitRoot(a, half, table);
  descend(a, b, half, 2, table);
  descend(a + half, b ? b + half : 0, half, 3, table);
  if (b) mergeRoot(a, half, table);
}

export function fftForward(a: usize, size: usize, table: usize): void {
  fftMultiply(a, 0, size, table);
}
