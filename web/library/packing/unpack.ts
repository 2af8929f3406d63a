import { unLzma } from "./lzma.ts";
import { gather, type Layout } from "./wasm-streams.ts";

/** What build_scripts/pack.ts makes of a wasm module. */
export interface Packed {
  /** The compressed streams, end to end. */
  base64: string;
  streams: [start: number, size: number, contextBits: number][];
  layout: Layout;
}

function fromBase64(base64: string): Uint8Array {
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function unpack({ base64, streams, layout }: Packed): Uint8Array<ArrayBuffer> {
  const packed = fromBase64(base64);
  const dealt = new Uint8Array(streams.reduce((sum, [, size]) => sum + size, 0));
  let filled = 0;
  const starts = Int32Array.from(streams, ([start, size, contextBits]) => {
    unLzma(packed.subarray(start), dealt.subarray(filled, filled + size), contextBits);
    filled += size;
    return filled - size;
  });
  return gather(dealt, starts, layout);
}
