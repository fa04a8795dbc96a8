// A runtime may have a function that only throws, or that does something else, so each shortcut tries
// what it needs once before it relies on it.

/**
 * Fetches something from the runtime, and keeps it only if it passes a trial.
 * @template Thing
 * @param {() => Thing} fetch
 * @param {(thing: Thing) => boolean} works
 * @returns {Thing | undefined}
 */
export function ifWorking(fetch, works) {
  try {
    const thing = fetch();
    return works(thing) ? thing : undefined;
  } catch {
    return undefined;
  }
}
