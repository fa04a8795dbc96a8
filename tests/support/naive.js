// Oracles and helpers that run on any runtime.

/** Lowers A to Z alone. */
export const lower = (text) => text.replace(/[ -~]+/g, (ascii) => ascii.toLowerCase());

export function naiveSearch(pattern, text, options = {}) {
  const { overlap = true, ignoreAsciiCase, start = 0, end = Infinity, limit = Infinity } = options;
  const [needle, haystack] = ignoreAsciiCase ? [lower(pattern), lower(text)] : [pattern, text];
  const last = Math.min(end, text.length) - pattern.length;
  const offsets = [];
  for (let at = Math.min(start, text.length); at <= last && offsets.length < limit; ) {
    const isMatch =
      (needle === '' || haystack[at] === needle[0]) && haystack.startsWith(needle, at);
    if (isMatch) offsets.push(at);
    at += isMatch && !overlap ? Math.max(pattern.length, 1) : 1;
  }
  return offsets;
}

/** One byte a unit. */
export function bytesOf(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function textOf(bytes) {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192));
  }
  return text;
}

export const isNarrow = (text) => !/[\u0100-\uffff]/.test(text);

/** Pieces with their data as strings and neighbours joined, so that cuts make no difference. */
export function joined(pieces) {
  const all = [];
  for (const piece of pieces) {
    if (piece.length === 0) throw new Error('an empty piece');
    const item = piece.buffer ? textOf(piece) : piece;
    if (typeof item === 'string' && typeof all.at(-1) === 'string') all[all.length - 1] += item;
    else all.push(item);
  }
  return all;
}

export function naiveSplit(pattern, text, options) {
  const pieces = [];
  let from = 0;
  for (const offset of naiveSearch(pattern, text, { ...options, overlap: false })) {
    pieces.push(text.slice(from, offset), offset);
    from = offset + pattern.length;
  }
  return [...pieces, text.slice(from)].filter((piece) => piece !== '');
}

export function scanChunks(pattern, chunks) {
  const scanner = pattern.scanner();
  return [...chunks.flatMap((chunk) => scanner.push(chunk)), ...(scanner.end?.() ?? [])];
}

export function splitChunks(pattern, chunks) {
  const splitter = pattern.splitter();
  return joined([...chunks.flatMap((chunk) => splitter.push(chunk)), ...splitter.end()]);
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** The text in chunks of these sizes, over and over. */
export function cutUp(text, sizes) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** A `fold` that turns each key into its value. */
export const foldOf = (pairs) => (character) => pairs[character] ?? character;

export const WORD_CHARACTER =
  /(?![\ufe00-\ufe0f]|[\u{e0100}-\u{e01ef}]|[\u20dd-\u20e0]|[\u20e2-\u20e4]|\u2139)[\p{L}\p{M}\p{Nd}\p{Nl}_]/u;

/** The character that has this unit, if there is one. */
function characterAt(text, i) {
  const start = text.codePointAt(i - 1) > 0xffff ? i - 1 : i;
  return i < 0 || i >= text.length ? undefined : String.fromCodePoint(text.codePointAt(start));
}

// `toLowerCase` leaves these forms alone.
export const small = (character) => ({ ſ: 's', ᲂ: 'о' })[character] ?? character.toLowerCase();

/** Every occurrence first, and then the rule, as the manual words it. */
export function naiveSetSearch(patterns, text, options = {}) {
  const { overlap = true, limit = Infinity, wholeWord, fold, ignoreCase, ...rest } = options;
  const folded = (units) =>
    ignoreCase
      ? units.replace(/./gsu, small)
      : fold
        ? units.replace(/[^\ud800-\udfff]/g, fold)
        : units;
  const isWord = (character) =>
    character?.isWellFormed() && (wholeWord === true ? WORD_CHARACTER : wholeWord).test(character);
  const counts = ({ start, end }) =>
    !wholeWord || !(isWord(characterAt(text, start - 1)) || isWord(characterAt(text, end)));
  const keys = patterns.map(rest.ignoreAsciiCase ? lower : folded);
  const haystack = folded(text);
  const all = patterns
    .flatMap((pattern, index) =>
      keys.indexOf(keys[index]) < index
        ? []
        : naiveSearch(folded(pattern), haystack, rest).map((start) => ({
            start,
            end: start + pattern.length,
            index,
          })),
    )
    .filter(counts);
  if (overlap === true)
    return all.sort((a, b) => a.end - b.end || a.start - b.start).slice(0, limit);
  const kept = [];
  let reached = 0;
  for (const match of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (match.start >= reached) kept.push(match);
    else if (overlap === 'merge' && match.end > reached) kept.at(-1).end = match.end;
    reached = kept.at(-1).end;
  }
  return kept.slice(0, limit);
}

export function naiveSetSplit(patterns, text, options) {
  const overlap = options.overlap === 'merge' && 'merge';
  const matches = naiveSetSearch(patterns, text, { ...options, overlap });
  const pieces = matches.flatMap((match, k) => [
    text.slice(matches[k - 1]?.end ?? 0, match.start),
    match,
  ]);
  return [...pieces, text.slice(matches.at(-1)?.end ?? 0)].filter((piece) => piece !== '');
}

export const brief = (matches) =>
  matches.map(({ start, end, index }) => `${index}@${start}-${end}`).join(' ');
