// Packs a wasm module to travel inside a script. web/library/packing unpacks it.

import { execFileSync } from "node:child_process";
import { type Packed, unpack } from "../web/library/packing/unpack.ts";
import { STREAM_COUNT, walkWasm } from "../web/library/packing/wasm-streams.ts";

function lzma(input: Uint8Array, contextBits: number): Buffer {
  const filter = `--lzma1=preset=9e,dict=4M,nice=273,lc=${contextBits},lp=0,pb=0`;
  return execFileSync("xz", ["--format=raw", "--stdout", filter], { input, maxBuffer: 1e8 });
}

export function pack(wasm: Uint8Array): Packed {
  const dealt = Array.from({ length: STREAM_COUNT }, (): number[] => []);
  walkWasm(wasm.length, (stream, at) => {
    dealt[stream]?.push(wasm[at] ?? 0);
    return wasm[at] ?? 0;
  });

  let all = Buffer.alloc(0);
  const streams = dealt.map((bytes): Packed["streams"][number] => {
    const best = [0, 1, 2, 3, 4]
      .map((contextBits) => ({ contextBits, data: lzma(Uint8Array.from(bytes), contextBits) }))
      .reduce((a, b) => (b.data.length < a.data.length ? b : a));
    all = Buffer.concat([all, best.data]);
    return [all.length - best.data.length, bytes.length, best.contextBits];
  });

  const packed = { base64: all.toString("base64"), streams };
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
