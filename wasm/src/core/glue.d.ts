// What Emscripten writes, as tools/embed-wasm.js hands it to the bundler.
declare module 'crossdock:glue' {
  export default function createModule(additions: {
    wasmBinary: Uint8Array;
    toArray(view: Float64Array): number[];
  }): Promise<unknown>;
}

declare module 'crossdock:binary' {
  const deflatedBase64Url: string;
  export default deflatedBase64Url;
}
