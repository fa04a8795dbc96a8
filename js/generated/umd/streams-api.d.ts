import type { Bytes, Chunk, OutputOf, Pattern, Replacement } from './api.js';
import type { PatternSet } from './set-api.js';

/** What a stream looks for. Matches never overlap here. */
export type Sought = string | Bytes | Pattern | PatternSet;

/**
 * Cuts a stream into whole records, without their delimiters. Empty records count, but not an empty
 * last one.
 * @example response.body.pipeThrough(new DelimiterStream('\n'));
 */
export class DelimiterStream<Input extends Chunk = Chunk> extends TransformStream<
  Input,
  OutputOf<Input>
> {
  /** @throws {RangeError} if the delimiter is empty */
  constructor(
    delimiter: Sought,
    options?: {
      /** A record of more units than this fails the stream, after those before it. Default 2^26. */
      maxLength?: number | undefined;
    },
  );
}

/**
 * Replaces every match, however the input is cut. A replacement is literal, and is not searched
 * again. A string goes into bytes as UTF-8. A set follows the rules of its `replaceAll`.
 * @example response.body.pipeThrough(new ReplaceStream('http://', 'https://'));
 */
export class ReplaceStream<Input extends Chunk = Chunk> extends TransformStream<
  Input,
  OutputOf<Input>
> {
  /**
   * @param replacement a function gets each match with its text, whose type is that of `Input`
   * @throws {RangeError} if what is sought is empty
   */
  constructor(sought: Sought, replacement: Replacement<Input>);
}
