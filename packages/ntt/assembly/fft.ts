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
/** A pair of leaves, one in each lane: r·a, then a, then b, with room for 6 coefficients in each. */
const LEAVES = memory.data(18 * 32, 32);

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

/** Copies coefficients 2k and 2k + 1 of two neighbouring leaves of a and of b to `LEAVES`. */
@inline function gatherPair(a: usize, b: usize, leaf: usize, k: usize, wr: v128, wi: v128): void {
  const ar = v128.load(a + 32 * k), ai = v128.load(a + 32 * k, 16);
  const cr = v128.load(a + leaf + 32 * k), ci = v128.load(a + leaf + 32 * k, 16);
  const evenRe = lows(ar, cr), evenIm = lows(ai, ci), oddRe = highs(ar, cr), oddIm = highs(ai, ci);
  const wrapped = LEAVES + 192 - 2 * leaf + 64 * k;
  if (k > 0) put(wrapped, productRe(evenRe, evenIm, wr, wi), productIm(evenRe, evenIm, wr, wi));
  put(wrapped + 32, productRe(oddRe, oddIm, wr, wi), productIm(oddRe, oddIm, wr, wi));
  put(LEAVES + 192 + 64 * k, evenRe, evenIm);
  put(LEAVES + 224 + 64 * k, oddRe, oddIm);
  const br = v128.load(b + 32 * k), bi = v128.load(b + 32 * k, 16);
  const dr = v128.load(b + leaf + 32 * k), di = v128.load(b + leaf + 32 * k, 16);
  put(LEAVES + 384 + 64 * k, lows(br, dr), lows(bi, di));
  put(LEAVES + 416 + 64 * k, highs(br, dr), highs(bi, di));
}

/** The real or imaginary part of a[k − j]·b[j], where a negative index wraps around. */
@inline function term(k: usize, j: usize, imaginary: bool): v128 {
  const ar = v128.load(LEAVES + 192 + 32 * (k - j)), ai = v128.load(LEAVES + 208 + 32 * (k - j));
  const br = v128.load(LEAVES + 384 + 32 * j), bi = v128.load(LEAVES + 400 + 32 * j);
  return imaginary ? productIm(ar, ai, br, bi) : productRe(ar, ai, br, bi);
}

@inline function coefficient(leaf: usize, k: usize, imaginary: bool): v128 {
  const first = f64x2.add(term(k, 0, imaginary), term(k, 1, imaginary));
  const sum = f64x2.add(first, f64x2.add(term(k, 2, imaginary), term(k, 3, imaginary)));
  return leaf == 64 ? sum : f64x2.add(sum, f64x2.add(term(k, 4, imaginary), term(k, 5, imaginary)));
}

@inline function scatterPair(a: usize, leaf: usize, k: usize): void {
  const evenRe = coefficient(leaf, 2 * k, false), evenIm = coefficient(leaf, 2 * k, true);
  const oddRe = coefficient(leaf, 2 * k + 1, false), oddIm = coefficient(leaf, 2 * k + 1, true);
  put(a + 32 * k, lows(evenRe, oddRe), lows(evenIm, oddIm));
  put(a + leaf + 32 * k, highs(evenRe, oddRe), highs(evenIm, oddIm));
}

/** Multiplies the leaves in [a, end), of `leaf` bytes each, by those at b. `roots` are those of their grandparents. */
@inline function multiplyLeaves(a: usize, end: usize, b: usize, leaf: usize, roots: usize): void {
  for (let second: usize = 0; a < end; a += 2 * leaf, b += 2 * leaf, roots += 48 * second, second ^= 1) {
    // The moduli are x^m ∓ w for the first pair of a grandparent, and x^m ∓ iw for the second.
    const wr = f64x2.mul(v128.load64_splat(roots + 8 * second), second ? f64x2(-1, 1) : f64x2(1, -1));
    const wi = f64x2.mul(v128.load64_splat(roots + 8 - 8 * second), f64x2(1, -1));
    gatherPair(a, b, leaf, 0, wr, wi);
    gatherPair(a, b, leaf, 1, wr, wi);
    if (leaf == 96) gatherPair(a, b, leaf, 2, wr, wi);
    scatterPair(a, leaf, 0);
    scatterPair(a, leaf, 1);
    if (leaf == 96) scatterPair(a, leaf, 2);
  }
}

function multiplyLeavesOf4(a: usize, end: usize, b: usize, roots: usize): void {
  multiplyLeaves(a, end, b, 64, roots);
}

function multiplyLeavesOf6(a: usize, end: usize, b: usize, roots: usize): void {
  multiplyLeaves(a, end, b, 96, roots);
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
  if (q == 64) multiplyLeavesOf4(a, end, b, table + 48 * node);
  else multiplyLeavesOf6(a, end, b, table + 48 * node);
  for (; q < bytes; q <<= 2, node >>= 2) merge4(a, end, q, table + 48 * node);
}

/** Replaces `size` real coefficients by their product with the transformed b, times the number of leaves. b may be a. */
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
