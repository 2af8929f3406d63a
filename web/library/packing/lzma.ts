// Reads a raw LZMA stream, as Igor Pavlov's LZMA SDK specifies it, with lp = pb = 0. No browser has
// this built in, and a general decoder is several times the size.

// Where each group of probabilities starts.
const IS_MATCH = 0;
const IS_REPEAT = 12;
const IS_OLD = 24;
const IS_LONG = 36;
const IS_OLDER = 48;
const IS_OLDEST = 60;
const ALIGN = 72;
const FOOTER = 88;
const SLOT = 216;
const LENGTH = 472;
const REPEAT_LENGTH = 748;
const LITERAL = 1024;

const RANGE = 0;
const CODE = 1;
const READ = 2;

/** The range decoder. Its state is in a typed array, where 32-bit integers need no boxing. */
const coder = new Int32Array(3);
const odds = new Uint16Array(LITERAL + (768 << 4));

/** `count` bits, high first. A literal has other odds while it agrees with the `expected` byte. */
function bits(packed: Uint8Array, tree: number, count: number, expected: number): number {
  let range = coder[RANGE] as number;
  let code = coder[CODE] as number;
  let agrees = expected < 0 ? 0 : 256;
  let node = 1;
  for (let i = count - 1; i >= 0; i--) {
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | (packed[(coder[READ] as number)++] as number);
    }
    const hint = (expected >> i) & 1;
    const index = tree + node + (agrees << hint);
    const zero = odds[index] as number;
    const bound = Math.imul(range >>> 11, zero);
    // All ones for a 1 and all zeros for a 0, since a branch here is wrong half the time.
    const one = -Number(code >>> 0 >= bound >>> 0) | 0;
    range = (bound + (one & (range - bound - bound))) | 0;
    code = (code - (one & bound)) | 0;
    odds[index] = zero + (((one & -2017) + 2048 - zero) >> 5);
    node = node + node - one;
    agrees &= ~(one ^ -hint);
  }
  coder[RANGE] = range;
  coder[CODE] = code;
  return node - (1 << count);
}

/** One bit at even odds. */
function evenBit(packed: Uint8Array): number {
  let range = coder[RANGE] as number;
  let code = coder[CODE] as number;
  if (range >>> 24 === 0) {
    range <<= 8;
    code = (code << 8) | (packed[(coder[READ] as number)++] as number);
  }
  range >>>= 1;
  const one = Number(code >>> 0 >= range);
  coder[RANGE] = range;
  coder[CODE] = code - (-one & range);
  return one;
}

function lowFirst(packed: Uint8Array, tree: number, count: number): number {
  const read = bits(packed, tree, count, -1);
  let value = 0;
  for (let i = 0; i < count; i++) value = (value << 1) | ((read >> i) & 1);
  return value;
}

const flag = (packed: Uint8Array, index: number) => bits(packed, index - 1, 1, -1);

function length(packed: Uint8Array, group: number): number {
  const size = flag(packed, group) && 1 + flag(packed, group + 1);
  return 2 + 8 * size + bits(packed, group + 2 + 8 * size, size < 2 ? 3 : 8, -1);
}

function distance(packed: Uint8Array, count: number): number {
  const slot = bits(packed, SLOT + 64 * Math.min(count - 2, 3), 6, -1);
  if (slot < 4) return slot + 1;
  const more = (slot >> 1) - 1;
  let value = (2 | (slot & 1)) << more;
  if (slot < 14) return value + lowFirst(packed, FOOTER + value - slot, more) + 1;
  for (let i = more - 1; i >= 4; i--) value += evenBit(packed) << i;
  return value + lowFirst(packed, ALIGN, 4) + 1;
}

/** Fills `out`. A literal is modelled by up to 4 `contextBits` of the byte before it. */
export function unLzma(packed: Uint8Array, out: Uint8Array, contextBits: number): void {
  odds.fill(1024);
  coder.set([-1, new DataView(packed.buffer, packed.byteOffset).getInt32(1), 5]);
  const recent = Int32Array.of(1, 1, 1, 1);
  for (let at = 0, state = 0; at < out.length; ) {
    let back = recent[0] as number;
    if (!flag(packed, IS_MATCH + state)) {
      const context = (at && (out[at - 1] as number)) >> (8 - contextBits);
      const expected = state < 7 ? -1 : (out[at - back] as number);
      out[at++] = bits(packed, LITERAL + 768 * context, 8, expected);
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    let age = 3;
    if (flag(packed, IS_REPEAT + state)) {
      age = flag(packed, IS_OLD + state);
      if (age && flag(packed, IS_OLDER + state)) age = 2 + flag(packed, IS_OLDEST + state);
      if (age || flag(packed, IS_LONG + state)) count = length(packed, REPEAT_LENGTH);
      back = recent[age] as number;
      state = state >= 7 ? 11 : count > 1 ? 8 : 9;
    } else {
      count = length(packed, LENGTH);
      back = distance(packed, count);
      state = state < 7 ? 7 : 10;
    }
    for (; age > 0; age--) recent[age] = recent[age - 1] as number;
    recent[0] = back;
    for (; count > 0; count--, at++) out[at] = out[at - back] as number;
  }
}
