// Wasm compresses a tenth better when like bytes lie together: opcodes with opcodes, offsets with
// offsets. A byte's stream depends only on the bytes before it. So the same walk deals a module
// out and gathers it again, and an opcode that it does not know costs only compression.

const [OPCODES, LOCALS, OFFSETS, INTEGERS, FLOATS, SIZES, DATA] = [0, 1, 2, 3, 4, 5, 6];
export const STREAM_COUNT = 7;

const CODE_SECTION = 10;

/** Blocks, branches, calls and globals. */
const hasIndex = (opcode: number) =>
  opcode < 32 ? (0b1_0011_0000_0001_1100 >> opcode) & 1 : opcode === 0x23 || opcode === 0x24;

/** `move` carries the module's next byte to or from a stream, and returns it. */
export function walkWasm(size: number, move: (stream: number, at: number) => number): void {
  let at = 0;
  const byte = (stream: number) => move(stream, at++);
  const bytes = (stream: number, count: number) => {
    for (let i = 0; i < count; i++) byte(stream);
  };
  const integer = (stream: number) => {
    let value = 0;
    for (let shift = 0, last = 128; last >= 128; shift += 7) {
      last = byte(stream);
      value |= (last & 127) << shift;
    }
    return value;
  };

  function walkFunction(end: number): void {
    bytes(OPCODES, 2 * integer(OPCODES));
    while (at < end) {
      const opcode = byte(OPCODES);
      if (opcode >= 0x20 && opcode <= 0x22) integer(LOCALS);
      else if (opcode === 0x41) integer(INTEGERS);
      else if (opcode >= 0x28 && opcode <= 0x3e) {
        byte(OPCODES); // the alignment of a load or store
        integer(OFFSETS);
      } else if (opcode === 0x42) integer(FLOATS);
      else if (opcode === 0x43 || opcode === 0x44) bytes(FLOATS, 4 * (opcode - 0x42));
      else if (hasIndex(opcode)) integer(OPCODES);
    }
  }

  bytes(DATA, 8);
  while (at < size) {
    const isCode = byte(DATA) === CODE_SECTION;
    const end = integer(DATA) + at;
    if (isCode) integer(DATA);
    while (isCode && at < end) walkFunction(integer(SIZES) + at);
    bytes(DATA, end - at);
  }
}
