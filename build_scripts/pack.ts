// Packs a wasm module to travel inside a script. web/library/packing unpacks it.

import { execFileSync } from "node:child_process";
import { type Packed, unpack } from "../web/library/packing/unpack.ts";
import * as format from "../web/library/packing/wasm-streams.ts";

const CODE_SECTION = 10;

/** The LEB128 integer at `at`, and where it ends. */
function integerAt(wasm: Uint8Array, at: number): [value: number, end: number] {
  const byte = wasm[at] ?? 0;
  const [high, end] = byte > 127 ? integerAt(wasm, at + 1) : [0, at + 1];
  return [128 * high + (byte & 127), end];
}

function layoutOf(wasm: Uint8Array): format.Layout {
  for (let at = 8; at < wasm.length; ) {
    const [size, start] = integerAt(wasm, at + 1);
    if (wasm[at] === CODE_SECTION) return [wasm.length, integerAt(wasm, start)[1], start + size];
    at = start + size;
  }
  throw new Error("The wasm has no code.");
}

type Put = (stream: number, ...bytes: number[]) => void;

function dealFunction(code: Uint8Array, put: Put): void {
  const { OPCODES, LOCAL_GET, LOCAL_TEE, GET_FRAME, GET_LAST, ESCAPE } = format;
  const recent = format.UNUSED_LOCALS.slice();
  for (let at = 0, frame = -1, previous = 0; at < code.length; ) {
    const [opcode = 0, local = 128] = code.subarray(at++);
    const usesLocal = opcode >= LOCAL_GET && opcode <= LOCAL_TEE;
    const stream = format.OPERAND[opcode] ?? -1;
    const operand = at + Number(format.isAccess(opcode));
    const end = stream < 0 ? at + format.floatBytes(opcode) : integerAt(code, operand)[1];
    if (opcode === LOCAL_GET && local === frame) {
      put(OPCODES, GET_FRAME);
      at++;
    } else if (usesLocal && local < 128) {
      const rank = recent.indexOf(local);
      format.useLocal(recent, rank);
      put(OPCODES, rank > 0 ? opcode : opcode - LOCAL_GET + GET_LAST);
      if (rank > 0) put(opcode === LOCAL_GET ? format.READS : format.WRITES, rank);
      if (frame < 0 && opcode === LOCAL_TEE && previous === format.SUBTRACT) frame = local;
      at++;
    } else if (usesLocal || (opcode >= GET_FRAME && opcode <= ESCAPE) || end > code.length) {
      put(OPCODES, ESCAPE, opcode);
    } else {
      put(OPCODES, opcode, ...code.subarray(at, operand));
      put(stream < 0 ? format.FLOATS : stream, ...code.subarray(operand, end));
      at = end;
    }
    previous = opcode;
  }
}

function lzma(input: Uint8Array, contextBits: number): Buffer {
  const filter = `--lzma1=preset=9e,dict=4M,nice=273,lc=${contextBits},lp=0,pb=0`;
  return execFileSync("xz", ["--format=raw", "--stdout", filter], { input, maxBuffer: 1e8 });
}

export function pack(wasm: Uint8Array): Packed {
  const layout = layoutOf(wasm);
  const [, firstFunction, lastEnd] = layout;
  const dealt = Array.from({ length: format.DATA }, (): number[] => []);
  const put: Put = (stream, ...bytes) => dealt[stream]?.push(...bytes);
  for (let at = firstFunction; at < lastEnd; ) {
    const [size, start] = integerAt(wasm, at);
    put(format.SIZES, ...wasm.subarray(at, start));
    at = start + size;
    dealFunction(wasm.subarray(start, at), put);
  }
  dealt.push([...wasm.subarray(0, firstFunction), ...wasm.subarray(lastEnd)]);

  let all = Buffer.alloc(0);
  const streams = dealt.map((bytes): Packed["streams"][number] => {
    const best = [0, 1, 2, 3, 4]
      .map((contextBits) => ({ contextBits, data: lzma(Uint8Array.from(bytes), contextBits) }))
      .reduce((a, b) => (b.data.length < a.data.length ? b : a));
    all = Buffer.concat([all, best.data]);
    return [all.length - best.data.length, bytes.length, best.contextBits];
  });

  const packed = { base64: all.toString("base64"), streams, layout };
  if (Buffer.compare(unpack(packed), wasm) !== 0)
    throw new Error("The wasm does not unpack whole.");
  return packed;
}

/** Adds a custom section, which is then packed with the module's own text. */
export function withSection(wasm: Uint8Array, name: string, text: string): Uint8Array {
  const contents = Buffer.concat([Buffer.of(name.length), Buffer.from(name + text)]);
  const size = [0, 7, 14, 21].map((shift) => ((contents.length >> shift) & 127) | 128);
  return Buffer.concat([wasm, Buffer.of(0, ...size, 0), contents]);
}
