// What Emscripten writes, as tools/embed-wasm.js hands it to the bundler.
declare module 'crossdock:glue' {
  export default function createModule(additions: {
    wasmBinary: Uint8Array;
    toArray(view: Int32Array | Float64Array): number[];
    toRecords(names: readonly string[], cells: Float64Array): object[];
  }): Promise<import('./bindings.js').Module>;
}

declare module 'crossdock:binary' {
  const deflatedBase64Url: string;
  export default deflatedBase64Url;
}
