// `make test-long` sets LONG. It runs each test in every mode, and at its full size.
export const IS_LONG = Boolean(process.env.LONG);

/** Whether to test this engine. ENGINE names the only one, if it is set. */
export const isTested = (engine) => engine === (process.env.ENGINE || engine);

/** For a test in a new process: each engine that is tested, and the statement that brings it about. */
export const ENGINE_SETUPS = [
  ['wasm-simd', ''],
  ['js', 'delete globalThis.WebAssembly;'],
].filter(([engine]) => isTested(engine));
