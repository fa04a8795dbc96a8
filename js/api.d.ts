/// <reference lib="es2020" />

/** Binary data, from any realm. A Node `Buffer` is a `Uint8Array`. */
export type Bytes = Uint8Array | ArrayBuffer | SharedArrayBuffer | DataView;

/** A string made ready by {@link prepare}. Offsets in it are those of the string. */
export interface PreparedText {
  /** The string's length. */
  readonly length: number;
  readonly [Symbol.toStringTag]: 'PreparedText';
}

/** What can be searched. Offsets count UTF-16 code units in a string, and bytes in bytes. */
export type Text = string | Bytes | PreparedText;

/** A part of a stream. The first chunk decides whether all are strings or all are bytes. */
export type Chunk = string | Bytes;

/** The part of a web `ReadableStream` that is used. It need not be async-iterable. */
export interface ChunkStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * Where chunks come from: an array or generator, a Node stream, a web `ReadableStream`, a `Blob`
 * or `File`, or a single chunk.
 */
export type Source =
  | Iterable<Chunk>
  | AsyncIterable<Chunk>
  | ChunkStream
  | { readonly size: number; stream(): ChunkStream }
  | Chunk;

/** `Uint8Array<ArrayBuffer>`, in a form that TypeScript before 5.7 can read. */
export type UnsharedBytes = ReturnType<Uint8Array['slice']>;

/** What tells Node's `Buffer` from other bytes, without Node's types. */
interface NodeBuffer {
  readUInt8: unknown;
  slice(): unknown;
  subarray(): unknown;
}

/** The data that comes of a chunk of this type. A `Buffer` gives Buffers. */
export type DataOf<Input> = Input extends string
  ? string
  : Input extends NodeBuffer
    ? ReturnType<Input['subarray']>
    : Input extends ArrayBuffer | { readonly buffer: ArrayBuffer }
      ? UnsharedBytes
      : Uint8Array;

/** The chunks that come from a source of this type. */
export type ChunkOf<From> = From extends Chunk
  ? From
  : From extends AsyncIterable<infer Input> | Iterable<infer Input>
    ? Input
    : From extends {
          pipeTo(sink: { getWriter(): { write(chunk: infer Input): unknown } }): unknown;
        }
      ? NonNullable<Input>
      : From extends { stream(): infer Stream }
        ? ChunkOf<Stream>
        : Chunk;

/** What counts as a match. */
export interface Matching {
  /** Whether matches may overlap: `aa` is in `aaa` at 0 and 1, or at 0 alone. Default `true`. */
  overlap?: boolean | undefined;
  /** Whether A-Z equal a-z. No other letter is folded. Default `false`. */
  ignoreAsciiCase?: boolean | undefined;
  /**
   * Whether letters equal their other cases, as in a `RegExp` with the `iu` flags. Bytes are read as
   * UTF-8, and the pattern must be a string. Default `false`.
   */
  ignoreCase?: boolean | undefined;
}

/**
 * Where to search. A match lies wholly inside the range, and its offset still counts from the
 * start of the text. Both are non-negative integers or `Infinity`, clamped to the text's length.
 */
export interface Range {
  /** The first position to search. Default 0. */
  start?: number | undefined;
  /** The position after the last one to search. Default the text's length. */
  end?: number | undefined;
}

export interface Limit {
  /** Stop after this many matches. Default `Infinity`. */
  limit?: number | undefined;
}

/** The text from `start` up to `end`. */
export interface Match {
  start: number;
  end: number;
  /** The pattern's place in the list. Of equal patterns, the first. */
  index: number;
}

/**
 * Strings give strings, a `Buffer` gives Buffers, and other bytes give plain Uint8Arrays. Bytes own
 * their buffer, and so can be transferred.
 */
export type OutputOf<Input> = Input extends string | PreparedText
  ? string
  : Input extends NodeBuffer
    ? ReturnType<Input['slice']>
    : UnsharedBytes;

/** What a replacement function gets. For one pattern, `index` is 0. */
export interface QuotedMatch<Input = Chunk> extends Match {
  /** The match as the input has it, for the function to keep. Returning it changes nothing. */
  text: OutputOf<Input>;
}

/** A string goes into bytes as UTF-8; bytes into a string are a `TypeError`. */
export type Replacement<Input = Chunk> = Chunk | ((match: QuotedMatch<Input>) => Chunk);

/** Finds matches in chunks as they arrive. It keeps no chunk. */
export interface Scanner {
  /**
   * @returns the offsets, from the start of the stream, of the matches that end in this chunk
   * @throws {TypeError} if the chunk is not of the first one's kind; the scanner stays usable
   */
  push(chunk: Chunk): number[];
}

/** Cuts chunks at matches, which never overlap. The data and the matches add up to the input. */
export interface Splitter<Input extends Chunk = Chunk, Match = number> {
  /**
   * Data is never empty. Bytes may be a view of this chunk: copy them before you reuse or transfer its
   * buffer.
   * @returns what is now decided, in order; only a tail that may still become a match is held back
   * @throws {TypeError} if the chunk is not of the first one's kind, or after `end()`
   */
  push<Pushed extends Input>(chunk: Pushed): (DataOf<Pushed> | Match)[];
  /**
   * Ends the stream, and hands over the tail that was held back. No chunk shows the data's type here,
   * so it is `any` unless you name it, as in `splitter<string>()`.
   */
  // biome-ignore lint/suspicious/noExplicitAny: it must fit whatever `push` gave
  end(): Chunk extends Input ? any[] : (DataOf<Input> | Match)[];
}

/** A pattern from {@link compile}. It serves any number of searches and streams at once. */
export interface Pattern {
  /**
   * Every match's offset, in ascending order.
   * @throws {RangeError} past 2^25 offsets; use `count` or `scanner`
   */
  findAll(text: Text, options?: Range & Limit): number[];
  /** The first match's offset, or -1. Costs the distance to it. */
  find(text: Text, options?: Range): number;
  /** The last occurrence's offset, whatever `overlap` is, or -1. Costs the distance from the end. */
  findLast(text: Text, options?: Range): number;
  /** How many matches there are. Builds no array, so it has no limit. */
  count(text: Text, options?: Range): number;
  /**
   * Replaces every match, taking `overlap` as `false`. A replacement is literal, and is not searched
   * again. Strings and prepared text give a string, and bytes give new bytes.
   * @throws {RangeError} if the pattern is empty
   * @example compile('tea', { ignoreCase: true }).replaceAll('Tea?', 'Milk'); // 'Milk?'
   */
  replaceAll<Input extends Text>(text: Input, replacement: Replacement<Input>): OutputOf<Input>;
  /**
   * Starts a search that you feed yourself.
   * @throws {RangeError} if the pattern is empty
   */
  scanner(): Scanner;
  /**
   * Starts a split that you feed yourself.
   * @throws {RangeError} if the pattern is empty
   */
  splitter<Input extends Chunk = Chunk>(): Splitter<Input>;
  /**
   * Every match's offset in a source, which is read on demand and cancelled on `break`.
   * @example for await (const offset of compile('ERROR').scan(response.body)) console.log(offset);
   */
  scan(source: Source): AsyncIterable<number>;
  /** The pieces of a source, which is read on demand and cancelled on `break`. */
  split<From extends Source>(source: From): AsyncIterable<DataOf<ChunkOf<From>> | number>;
}

/**
 * Finds every match, in O(pattern + text). The pattern comes first.
 *
 * A string pattern is sought in bytes as UTF-8. The empty pattern matches at every position.
 * @returns the offsets, in ascending order
 * @throws {TypeError} for a wrong type, an unknown option, or a byte pattern in a string
 * @throws {RangeError} for a bad number, or past 2^25 pattern units or offsets
 * @example kmpSearch('aa', 'aaa'); // [0, 1]
 */
export function kmpSearch(
  pattern: string | Bytes,
  text: Text,
  options?: Matching & Range & Limit,
): number[];

/**
 * KMP's prefix function. Entry `i` is the length of the longest proper prefix of the first `i + 1`
 * units that is also their suffix.
 * @example calculateLPS('ababaca'); // [0, 0, 1, 2, 3, 0, 1]
 */
export function calculateLPS(pattern: string | Bytes): number[];

/**
 * Counts the distinct non-empty substrings, in quadratic time.
 * @throws {RangeError} past 65,536 units
 * @example countDistinctSubstrings('banana'); // 15
 */
export function countDistinctSubstrings(text: string | Bytes): number;

/**
 * Makes a pattern to use many times, or on streams. It is copied, and needs no freeing.
 * @example compile('cat', { ignoreAsciiCase: true }).count('Cat, cat'); // 2
 */
export function compile(pattern: string | Bytes, options?: Matching): Pattern;

/**
 * Converts a string once, so that many searches of it are faster: several times so in a browser.
 * Takes one or two more bytes a unit.
 */
export function prepare(text: string): PreparedText;

/** Which build of the core runs: wasm with SIMD, or else the same code as JavaScript. */
export const engine: 'wasm-simd' | 'js';
