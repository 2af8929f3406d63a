// Modules that build_scripts/bundle.ts makes at build time.

declare module "wasm:*" {
  /** Emscripten's glue. */
  export const createModule: (options: object) => Promise<unknown>;
  /** The wasm, deflated and then written in base64. */
  export const packed: string;
}

declare module "lessons:all" {
  const lessons: Record<string, import("./element/lesson.ts").Lesson>;
  export default lessons;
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
