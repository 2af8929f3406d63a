// Modules that build_scripts/bundle.ts makes at build time.

declare module "wasm:*" {
  /** Emscripten's glue. */
  export const createModule: (options: object) => Promise<unknown>;
  export const packed: import("./library/packing/unpack.ts").Packed;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "script:*" {
  /** A file of web/playground, bundled, as text. */
  const text: string;
  export default text;
}

declare module "*.vert" {
  const text: string;
  export default text;
}

declare module "*.frag" {
  const text: string;
  export default text;
}
