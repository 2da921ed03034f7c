// Products modulo x^size + 1 and a prime p < 2^30, four coefficients at a time.
//
// Node j of the tree of remainders has children 2j and 2j + 1, with moduli x^m ∓ root[j]. The table holds each root
// with ⌊root·2^32/p⌋, for Shoup's product. The leaves have 4, 8 or 12 coefficients and are multiplied by the
// definition. Reduction is lazy, as in Harvey's butterflies: values are below 4p going down and below 2p coming up.

/** Blocks up to this many bytes are finished level by level, in the first-level cache. */
const CACHED: usize = 12288;
/** For each leaf of a block in turn: r·a, then a, both reduced. */
const WRAPPED: usize = 4096;
const ROOT_ORDER: u32 = 1 << 22;

function times(a: u32, b: u32, p: u32): u32 {
  return u32((u64(a) * b) % p);
}

function quotient(w: u32, p: u32): u32 {
  return u32((u64(w) << 32) / p);
}

/** x − m where that is not negative. */
@inline function fold(x: v128, m: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, m));
}

/** x·w modulo p, in [0, 2p), for any x. */
@inline function shoup(x: v128, w: v128, wq: v128, p: v128): v128 {
  const q = v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(x, wq), i64x2.extmul_high_i32x4_u(x, wq), 1, 3, 5, 7);
  return i32x4.sub(i32x4.mul(x, w), i32x4.mul(q, p));
}

/** Fills the table for the nodes below `leaves`, given an element of order `ROOT_ORDER`. */
export function nttRoots(table: usize, leaves: u32, generator: u32, p: u32): void {
  for (let level: u32 = 1; level < leaves; level <<= 1) {
    let root = generator;
    for (let order = ROOT_ORDER; order > 4 * level; order >>= 1) root = times(root, root, p);
    store<u32>(table + 8 * level, root);
    for (let run: u32 = 1; run < level; run <<= 1) {
      const step = load<u32>(table + 8 * run);
      for (let j = level; j < level + run; j++) {
        store<u32>(table + 8 * (j + run), times(load<u32>(table + 8 * j), step, p));
      }
    }
    for (let j = level; j < 2 * level; j++) store<u32>(table + 8 * j, quotient(load<u32>(table + 8 * j), p), 4);
  }
}

/** The table entry of minus the inverse of a node's root: that of its mirror image in the same level. */
@inline function mirror(node: usize, table: usize): usize {
  return table + 8 * (node ^ (usize(0x7fffffff) >> clz(node)));
}

/** Splits twice the consecutive nodes in [at, end), whose quarters have q bytes. */
function split4(at: usize, end: usize, q: usize, node: usize, table: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  do {
    const own = table + 8 * node, children = table + 16 * node;
    const w = v128.load32_splat(own), wq = v128.load32_splat(own, 4);
    const u = v128.load32_splat(children), uq = v128.load32_splat(children, 4);
    const v = v128.load32_splat(children, 8), vq = v128.load32_splat(children, 12);
    const stop = at + q;
    do {
      const at1 = at + q, at2 = at1 + q, at3 = at2 + q;
      const b = fold(v128.load(at1), p2), d = shoup(v128.load(at3), w, wq, p);
      const s = shoup(i32x4.add(b, d), u, uq, p), t = shoup(i32x4.add(i32x4.sub(b, d), p2), v, vq, p);
      const a = fold(v128.load(at), p2), c = shoup(v128.load(at2), w, wq, p);
      const x = fold(i32x4.add(a, c), p2), y = fold(i32x4.add(i32x4.sub(a, c), p2), p2);
      v128.store(at, i32x4.add(x, s));
      v128.store(at1, i32x4.add(i32x4.sub(x, s), p2));
      v128.store(at2, i32x4.add(y, t));
      v128.store(at3, i32x4.add(i32x4.sub(y, t), p2));
      at += 16;
    } while (at < stop);
    at += 3 * q;
    node++;
  } while (at < end);
}

/** Four times the inverse of `split4`. */
function merge4(at: usize, end: usize, q: usize, node: usize, table: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  let own = mirror(node, table), children = mirror(2 * node + 1, table);
  do {
    const w = v128.load32_splat(own), wq = v128.load32_splat(own, 4);
    const u = v128.load32_splat(children, 8), uq = v128.load32_splat(children, 12);
    const v = v128.load32_splat(children), vq = v128.load32_splat(children, 4);
    const stop = at + q;
    do {
      const at1 = at + q, at2 = at1 + q, at3 = at2 + q;
      const a = v128.load(at), b = v128.load(at1), c = v128.load(at2), d = v128.load(at3);
      const x = fold(i32x4.add(a, b), p2), s = shoup(i32x4.add(i32x4.sub(b, a), p2), u, uq, p);
      const y = fold(i32x4.add(c, d), p2), t = shoup(i32x4.add(i32x4.sub(d, c), p2), v, vq, p);
      v128.store(at, fold(i32x4.add(x, y), p2));
      v128.store(at1, fold(i32x4.add(s, t), p2));
      v128.store(at2, shoup(i32x4.add(i32x4.sub(y, x), p2), w, wq, p));
      v128.store(at3, shoup(i32x4.add(i32x4.sub(t, s), p2), w, wq, p));
      at += 16;
    } while (at < stop);
    at += 3 * q;
    own -= 8;
    children -= 16;
  } while (at < end);
}

function splitRoot(at: usize, half: usize, table: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  const w = v128.load32_splat(table, 8), wq = v128.load32_splat(table, 12);
  for (const end = at + half; at < end; at += 16) {
    const a = fold(v128.load(at), p2), b = shoup(v128.load(at + half), w, wq, p);
    v128.store(at, i32x4.add(a, b));
    v128.store(at + half, i32x4.add(i32x4.sub(a, b), p2));
  }
}

function mergeRoot(at: usize, half: usize, table: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  const w = v128.load32_splat(table, 8), wq = v128.load32_splat(table, 12);
  for (const end = at + half; at < end; at += 16) {
    const a = v128.load(at), b = v128.load(at + half);
    v128.store(at, fold(i32x4.add(a, b), p2));
    v128.store(at + half, shoup(i32x4.add(i32x4.sub(b, a), p2), w, wq, p));
  }
}

function reduceFully(at: usize, end: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  for (; at < end; at += 16) v128.store(at, fold(fold(v128.load(at), p2), p));
}

/** Multiplies the reduced leaves in [a, end), from `node` on, by those at b, and divides by 2^32 (Montgomery). */
function multiplyLeaves(a: usize, end: usize, b: usize, leaf: usize, node: usize, table: usize, prime: u32): void {
  const p = i32x4.splat(prime), p2 = i32x4.splat(2 * prime);
  for (let at = a, copy = WRAPPED; at < end; node++, copy += leaf) {
    // The opposite of a root has the complement of its quotient.
    const entry = table + 8 * (node >> 1), flip = i32x4.splat(-i32(node & 1));
    const w = i32x4.add(i32x4.sub(v128.xor(v128.load32_splat(entry), flip), flip), v128.and(flip, p));
    const wq = v128.xor(v128.load32_splat(entry, 4), flip);
    for (const stop = at + leaf; at < stop; at += 16, copy += 16) {
      const x = v128.load(at);
      v128.store(copy, fold(shoup(x, w, wq, p), p));
      v128.store(copy + leaf, x);
    }
  }
  // p is 1 modulo 2^22, so p·(p − 2) is −1 modulo 2^32.
  const minusInverse = i32x4.splat(prime - 2);
  // When squaring, b is about to be overwritten: read it from the copy.
  const step: usize = a == b ? 2 * leaf : leaf;
  if (a == b) b = WRAPPED + leaf;
  for (let copy = WRAPPED + leaf; a < end; copy += leaf, b += step) {
    for (const stop = a + leaf; a < stop; a += 16, copy += 16) {
      // At most 12 products below 2^60, and a multiple of p below 2^62: no overflow, and a result below 4p.
      let low = i64x2.splat(0), high = low;
      for (let j: usize = 0; j < leaf; j += 8) {
        const x = v128.load(copy - j), c = v128.load32_splat(b + j);
        const y = v128.load(copy - j - 4), d = v128.load32_splat(b + j, 4);
        low = i64x2.add(low, i64x2.add(i64x2.extmul_low_i32x4_u(x, c), i64x2.extmul_low_i32x4_u(y, d)));
        high = i64x2.add(high, i64x2.add(i64x2.extmul_high_i32x4_u(x, c), i64x2.extmul_high_i32x4_u(y, d)));
      }
      const m = i32x4.mul(v128.shuffle<u32>(low, high, 0, 2, 4, 6), minusInverse);
      low = i64x2.add(low, i64x2.extmul_low_i32x4_u(m, p));
      high = i64x2.add(high, i64x2.extmul_high_i32x4_u(m, p));
      v128.store(a, fold(v128.shuffle<u32>(low, high, 1, 3, 5, 7), p2));
    }
  }
}

/** Takes a node down to its leaves. With an operand b, already transformed, multiplies by it and comes back up. */
function descend(a: usize, b: usize, bytes: usize, leaf: usize, node: usize, table: usize, p: u32): void {
  const end = a + bytes;
  let q = bytes >> 2;
  if (bytes > CACHED) {
    split4(a, end, q, node, table, p);
    for (let i: usize = 0; i < 4; i++) descend(a + i * q, b ? b + i * q : 0, q, leaf, 4 * node + i, table, p);
    if (b) merge4(a, end, q, node, table, p);
    return;
  }
  for (; q >= leaf; q >>= 2, node <<= 2) split4(a, end, q, node, table, p);
  reduceFully(a, end, p);
  if (!b) return;
  multiplyLeaves(a, end, b, leaf, node, table, p);
  for (q = leaf; q < bytes; q <<= 2) merge4(a, end, q, (node >>= 2), table, p);
}

/** Replaces a by its product with the transformed b, times leaves/2^32. b may be a. */
export function nttMultiply(a: usize, b: usize, size: usize, leaves: usize, table: usize, p: u32): void {
  const leaf: usize = (4 * size) / leaves;
  if (ctz(leaves) % 2 == 0) {
    descend(a, b, 4 * size, leaf, 1, table, p);
    return;
  }
  const half: usize = 2 * size;
  splitRoot(a, half, table, p);
  descend(a, b, half, leaf, 2, table, p);
  descend(a + half, b ? b + half : 0, half, leaf, 3, table, p);
  if (b) mergeRoot(a, half, table, p);
}

export function nttForward(a: usize, size: usize, leaves: usize, table: usize, p: u32): void {
  nttMultiply(a, 0, size, leaves, table, p);
}

/** Multiplies `count` results of `nttMultiply` by `factor`·2^32/leaves, leaving them below 2p. */
export function nttScale(at: usize, count: usize, factor: u32, leaves: u32, prime: u32): void {
  const scale = times(u32((u64(factor) << 32) % prime), prime - (prime - 1) / leaves, prime);
  const p = i32x4.splat(prime), w = i32x4.splat(scale), wq = i32x4.splat(quotient(scale, prime));
  for (const end = at + 4 * count; at < end; at += 16) v128.store(at, shoup(v128.load(at), w, wq, p));
}

/** Reduces `count` integers of `words` words modulo p, lazily, and pads with zeros up to `room`. */
export function nttLoad(
  at: usize, source: usize, count: usize, room: usize, words: usize, signed: bool, prime: u32,
): void {
  const p = i32x4.splat(prime);
  const radix = u32((u64(1) << 32) % prime);
  const w = i32x4.splat(radix), wq = i32x4.splat(quotient(radix, prime));
  const one = i32x4.splat(1), oneQuotient = i32x4.splat(quotient(1, prime));
  const wrap = i32x4.splat(signed ? prime - radix : 0);
  const step: usize = 4 * words;
  for (let target = at, end = at + 4 * count; target < end; target += 16, source += 4 * step) {
    // Horner's rule from the top word, which is worth 2^32 less if it is negative.
    let word = source + step - 4;
    const x = gatherWords(word, step);
    let sum = i32x4.add(shoup(x, one, oneQuotient, p), v128.and(i32x4.shr_s(x, 31), wrap));
    while (word > source) {
      word -= 4;
      sum = i32x4.add(shoup(sum, w, wq, p), shoup(gatherWords(word, step), one, oneQuotient, p));
    }
    v128.store(target, sum);
  }
  memory.fill(at + 4 * count, 0, 4 * (room - count));
}

@inline function gatherWords(at: usize, step: usize): v128 {
  if (step == 4) return v128.load(at);
  const two = v128.load32_lane(at + step, v128.load32_zero(at), 1);
  return v128.load32_lane(at + 3 * step, v128.load32_lane(at + 2 * step, two, 2), 3);
}
