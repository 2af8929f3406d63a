interface PackedModule {
  createModule: (options: object) => Promise<unknown>;
  packed: string;
}

/** Starts a wasm module that travels inside its script, so that nothing is fetched. */
export async function instantiate<Exports>({
  createModule,
  packed,
}: PackedModule): Promise<Exports> {
  const text = atob(packed);
  const deflated = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) deflated[i] = text.charCodeAt(i);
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
