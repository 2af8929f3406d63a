interface PackedModule {
  createModule: (options: object) => Promise<unknown>;
  packed: string;
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Starts a wasm module that travels inside its script, so that nothing is fetched. */
export async function instantiate<Exports>({
  createModule,
  packed,
}: PackedModule): Promise<Exports> {
  const deflated = fromBase64(packed);
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = await new Response(stream).arrayBuffer();

  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (made: object) => void) => {
      WebAssembly.instantiate(bytes, imports).then(({ instance }) => done(instance), reject);
      return {};
    };
    createModule({ instantiateWasm }).then((module) => resolve(module as Exports), reject);
  });
}
