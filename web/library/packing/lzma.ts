// Reads a raw LZMA stream, as specified in Igor Pavlov's LZMA SDK, with lp = pb = 0. No browser
// has this built in, and a general decoder is several times this size.

// Where each group of probabilities starts.
const [IS_MATCH, IS_REPEAT, IS_OLD, IS_LONG, IS_OLDER, IS_OLDEST] = [0, 12, 24, 36, 48, 60];
const [ALIGN, FOOTER, SLOT, LENGTH, REPEAT_LENGTH, LITERAL] = [72, 88, 216, 472, 748, 1024];

/** The first `size` bytes. A literal is modelled by `contextBits` of the byte before it. */
export function unLzma(packed: Uint8Array, size: number, contextBits: number): Uint8Array {
  const out = new Uint8Array(size);
  const odds = new Uint16Array(LITERAL + (768 << contextBits)).fill(1024);
  // The range coder: its range, its code, and how far it has read. An array keeps them unboxed.
  const coder = Int32Array.of(-1, new DataView(packed.buffer, packed.byteOffset).getInt32(1), 5);

  /** With the odds at `index`, or at even odds for -1. */
  function bit(index: number): number {
    let range = coder[0] as number;
    let code = coder[1] as number;
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | (packed[(coder[2] as number)++] as number);
    }
    const zero = index < 0 ? 0 : (odds[index] as number);
    const bound = index < 0 ? range >>> 1 : Math.imul(range >>> 11, zero);
    const one = code >>> 0 >= bound >>> 0;
    coder[0] = one && index >= 0 ? range - bound : bound;
    coder[1] = one ? code - bound : code;
    if (index >= 0) odds[index] = one ? zero - (zero >> 5) : zero + ((2048 - zero) >> 5);
    return one ? 1 : 0;
  }

  function highFirst(tree: number, bits: number): number {
    let node = 1;
    for (let i = 0; i < bits; i++) node = 2 * node + bit(tree + node);
    return node - (1 << bits);
  }

  function lowFirst(tree: number, bits: number): number {
    let value = 0;
    for (let i = 0, node = 1; i < bits; i++) {
      node = 2 * node + bit(tree + node);
      value |= (node & 1) << i;
    }
    return value;
  }

  function length(group: number): number {
    if (!bit(group)) return 2 + highFirst(group + 2, 3);
    return bit(group + 1) ? 18 + highFirst(group + 18, 8) : 10 + highFirst(group + 10, 3);
  }

  function distance(count: number): number {
    const slot = highFirst(SLOT + 64 * Math.min(count - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    let value = (2 | (slot & 1)) << bits;
    if (slot < 14) return value + lowFirst(FOOTER + value - slot, bits) + 1;
    for (let i = bits - 1; i >= 4; i--) value += bit(-1) << i;
    return value + lowFirst(ALIGN, 4) + 1;
  }

  /** Just after a match, `expected` is the byte that would have continued it. Otherwise -1. */
  function literal(before: number, expected: number): number {
    const tree = LITERAL + 768 * (before >> (8 - contextBits));
    let node = 1;
    for (let i = 7, agrees = expected >= 0; i >= 0; i--) {
      const hint = (expected >> i) & 1;
      node = 2 * node + bit(tree + node + (agrees ? 256 << hint : 0));
      agrees &&= (node & 1) === hint;
    }
    return node;
  }

  const recent = [1, 1, 1, 1];
  for (let at = 0, state = 0; at < size; ) {
    let back = recent[0] as number;
    if (!bit(IS_MATCH + state)) {
      out[at] = literal(at && (out[at - 1] as number), state < 7 ? -1 : (out[at - back] as number));
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    let age = 3;
    if (bit(IS_REPEAT + state)) {
      age = !bit(IS_OLD + state) ? 0 : !bit(IS_OLDER + state) ? 1 : 2 + bit(IS_OLDEST + state);
      if (age > 0 || bit(IS_LONG + state)) count = length(REPEAT_LENGTH);
      back = recent[age] as number;
      state = state >= 7 ? 11 : count > 1 ? 8 : 9;
    } else {
      count = length(LENGTH);
      back = distance(count);
      state = state < 7 ? 7 : 10;
    }
    for (; age > 0; age--) recent[age] = recent[age - 1] as number;
    recent[0] = back;
    for (; count > 0; count--, at++) out[at] = out[at - back] as number;
  }
  return out;
}
