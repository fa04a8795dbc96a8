import { loadCopy, withGlobals } from './engines.js';

/** Runs `use` on a new copy of the package, with a tally of the work given to its wasm. */
export async function counting(use) {
  const tally = {
    compiled: 0,
    searched: 0,
    decodings: 0,
    calls: [],
    memories: [],
    modules: [],
    spaces: [],
  };
  const { Module, Instance, Memory } = WebAssembly;
  class CountingInstance {
    constructor(module, imports) {
      const { exports } = new Instance(module, imports);
      const counted =
        (name, key, lengthAt) =>
        (...args) => {
          tally[key] += args[lengthAt];
          if (key === 'searched') tally.calls.push(args);
          return exports[name](...args);
        };
      tally.memories.push(imports.env.memory);
      tally.modules.push(module);
      this.exports = {
        ...exports,
        kmpCompile: counted('kmpCompile', 'compiled', 2),
        setCompile(...args) {
          tally.spaces.push(args[1]);
          return exports.setCompile(...args);
        },
        utf8Decode(...args) {
          tally.decodings++;
          return exports.utf8Decode(...args);
        },
        kmpSearch: counted('kmpSearch', 'searched', 2),
        setSearch: counted('setSearch', 'searched', 3),
      };
    }
  }
  const globals = { WebAssembly: { Module, Memory, Instance: CountingInstance } };
  await withGlobals(globals, async () => use(await loadCopy(), tally));
}
