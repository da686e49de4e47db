// What Emscripten writes, as tools/embed-wasm.js hands it to the bundler.
declare module 'crossdock:glue' {
  export default function createModule(additions: {
    wasmBinary: Uint8Array;
    toArray(view: Int32Array | Float64Array): number[];
    toGaps(view: Float64Array): object[];
  }): Promise<unknown>;
}

declare module 'crossdock:binary' {
  const deflatedBase64Url: string;
  export default deflatedBase64Url;
}
