// The four ways to search a stream, which patterns and sets share.
import { stringOrBytes } from '../api/arguments.js';
import { pump } from './pump.js';
import { Splitter } from './splitter.js';
import { Stream } from './stream.js';

/**
 * They are closures, which work through a Proxy as private fields do not.
 * @template Match
 * @param {(splits: boolean) => (inBytes: boolean) => import('./stream.js').Finder<Match>} finders
 * @param {boolean} scannerEnds whether a scanner may have matches left at the end
 * @returns {Record<'scanner' | 'splitter' | 'scan' | 'split', (source?: unknown) => any>}
 */
export function streamMethods(finders, scannerEnds) {
  const scanner = () => new Stream(finders(false));
  const splitter = () => new Splitter(new Stream(finders(true)));
  /** @type {(sink: Stream<Match> | Splitter<Match>, ends: boolean) => object} */
  const publish = (sink, ends) => ({
    push: (/** @type {unknown} */ chunk) => sink.push(stringOrBytes(chunk, 'chunk')),
    ...(ends && { end: () => sink.end() }),
  });
  return {
    scanner: () => publish(scanner(), scannerEnds),
    splitter: () => publish(splitter(), true),
    scan: (source) => pump(source, scanner()),
    split: (source) => pump(source, splitter()),
  };
}
