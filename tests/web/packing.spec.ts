import { expect, test } from "@playwright/test";
import { pack, withSection } from "../../build_scripts/pack.ts";
import { unpack } from "../../web/library/packing/unpack.ts";

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const twoBytes = (size) => [(size & 127) | 128, size >> 7];

// A newer compiler may use opcodes that the packer reads wrongly.
test("functions of any bytes at all unpack whole", () => {
  let seed = 1;
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const common = [0x20, 0x21, 0x22, 0x6b, 0x41, 0x44, 0x2b, 0xf0, 0xf1, 0xf4, 0, 1, 2, 0x80];
  const functions = Array.from({ length: 120 }, (_, size) => [
    size,
    ...Array.from({ length: size }, () => (random(3) ? common[random(14)] : random(256))),
  ]).flat();
  const wasm = Uint8Array.from([
    ...HEADER,
    10,
    ...twoBytes(functions.length + 1),
    120,
    ...functions,
  ]);
  expect([...unpack(pack(wasm))]).toEqual([...wasm]);
});

test("a section that is added can be read from the compiled module", () => {
  const text = "θ ↦ 2θ. ".repeat(3000);
  const module = new WebAssembly.Module(withSection(Uint8Array.from(HEADER), "lessons", text));
  const [section] = WebAssembly.Module.customSections(module, "lessons");
  expect(new TextDecoder().decode(section)).toBe(text);
});
