import { type Packed, unpack } from "./packing/unpack.ts";

interface PackedModule {
  createModule: (options: object) => Promise<unknown>;
  packed: Packed;
}

/** Starts a wasm module that travels inside its script, so that nothing is fetched. */
export function instantiate<Exports>({
  createModule,
  packed,
}: PackedModule): Promise<[Exports, WebAssembly.Module]> {
  return new Promise((resolve, reject) => {
    const bytes = unpack(packed);
    let compiled: WebAssembly.Module;
    const instantiateWasm = (imports: WebAssembly.Imports, done: (made: object) => void) => {
      WebAssembly.instantiate(bytes, imports).then(({ instance, module }) => {
        compiled = module;
        done(instance);
      }, reject);
      return {};
    };
    createModule({ instantiateWasm }).then((made) => resolve([made as Exports, compiled]), reject);
  });
}
