// Wasm compresses an eighth better when like bytes lie together: opcodes with opcodes, offsets with
// offsets. build_scripts/pack.ts deals a module into these streams, and `gather` undoes that. An
// opcode that they do not know costs only compression.

export const OPCODES = 0;
export const READS = 1;
export const WRITES = 2;
export const OFFSETS = 3;
export const INTEGERS = 4;
export const FLOATS = 5;
export const SIZES = 6;
/** Everything outside the functions. */
export const DATA = 7;

export const LOCAL_GET = 0x20;
export const LOCAL_TEE = 0x22;
export const SUBTRACT = 0x6b;
// Opcodes of our own. A local is otherwise named by how many others have been used since it was.
/** Reads the local that holds the stack frame: the first to be teed from a subtraction. */
export const GET_FRAME = 0xf0;
/** This and the next two get, set and tee the local that was used last. */
export const GET_LAST = 0xf1;
/** The next byte stands for itself. */
export const ESCAPE = 0xf4;

export const isAccess = (opcode: number): boolean => opcode >= 0x28 && opcode <= 0x3e;
/** The bytes of a floating-point constant, or 0. */
export const floatBytes = (opcode: number): number =>
  opcode === 0x43 ? 4 : opcode === 0x44 ? 8 : 0;

/** For each opcode, the stream of its integer operand, or -1. Blocks, branches and calls have one. */
export const OPERAND = Int8Array.from({ length: 256 }, (_, opcode) => {
  if ([2, 3, 4, 12, 13, 16, 35, 36].includes(opcode)) return OPCODES;
  return isAccess(opcode) ? OFFSETS : opcode === 0x41 ? INTEGERS : opcode === 0x42 ? FLOATS : -1;
});

export const UNUSED_LOCALS = Uint8Array.from({ length: 128 }, (_, local) => local);

/** Moves the local of this rank to the front, and returns it. */
export function useLocal(recent: Uint8Array, rank: number): number {
  const local = recent[rank] as number;
  for (let i = rank; i > 0; i--) recent[i] = recent[i - 1] as number;
  recent[0] = local;
  return local;
}

/** The streams lie in `dealt`, and `next` says where each starts. */
export function gather(
  dealt: Uint8Array,
  next: Int32Array,
  [size, firstFunction, lastEnd]: Layout,
): Uint8Array<ArrayBuffer> {
  const wasm = new Uint8Array(size);
  const data = dealt.subarray(next[DATA]);
  wasm.set(data.subarray(0, firstFunction));
  wasm.set(data.subarray(firstFunction), lastEnd);
  for (let at = firstFunction; at < lastEnd; ) at = gatherFunction(dealt, next, wasm, at);
  return wasm;
}

/** In bytes: the module's size, and where its functions start and end. */
export type Layout = [size: number, firstFunction: number, lastEnd: number];

const recent = new Uint8Array(128);

function gatherFunction(dealt: Uint8Array, next: Int32Array, wasm: Uint8Array, at: number): number {
  let size = 0;
  for (let shift = 0, byte = 128; byte > 127; shift += 7) {
    byte = wasm[at++] = dealt[(next[SIZES] as number)++] as number;
    size |= (byte & 127) << shift;
  }
  recent.set(UNUSED_LOCALS);
  const end = at + size;
  for (let frame = -1, previous = 0; at < end; ) {
    const mark = dealt[(next[OPCODES] as number)++] as number;
    let opcode = mark;
    if (mark === ESCAPE) {
      opcode = wasm[at++] = dealt[(next[OPCODES] as number)++] as number;
    } else if (mark === GET_FRAME) {
      opcode = wasm[at++] = LOCAL_GET;
      wasm[at++] = frame;
    } else if ((mark >= GET_LAST && mark < ESCAPE) || (mark >= LOCAL_GET && mark <= LOCAL_TEE)) {
      const stream = mark === LOCAL_GET ? READS : WRITES;
      const rank = mark > LOCAL_TEE ? 0 : (dealt[(next[stream] as number)++] as number);
      if (mark > LOCAL_TEE) opcode += LOCAL_GET - GET_LAST;
      const local = useLocal(recent, rank);
      if (frame < 0 && opcode === LOCAL_TEE && previous === SUBTRACT) frame = local;
      wasm[at++] = opcode;
      wasm[at++] = local;
    } else {
      wasm[at++] = opcode;
      if (isAccess(opcode)) wasm[at++] = dealt[(next[OPCODES] as number)++] as number; // alignment
      for (let i = floatBytes(opcode); i > 0; i--)
        wasm[at++] = dealt[(next[FLOATS] as number)++] as number;
      const stream = OPERAND[opcode] as number;
      for (let byte = 128; stream >= 0 && byte > 127; )
        byte = wasm[at++] = dealt[(next[stream] as number)++] as number;
    }
    previous = opcode;
  }
  return at;
}
