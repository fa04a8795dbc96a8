// A shortcut: most cleaning cannot change the count for a given pattern. Whole lines of UTF-8 in which
// none can are searched as the bytes that they are, with no decoding.
import { skipPlain, viewOf } from './bytes.js';
import { clean, joinsPrevious, plainOf, withoutLookAlikes } from './clean.js';
import { decode } from './encodings.js';
import { lf } from './parts.js';
import { loneCrCount } from './span.js';

const LINE_FEED = 10;

/** @typedef {(span: import('./span.js').Span) => import('./parts.js').Part} PartOf given each in turn */

/**
 * Wraps the step that makes parts, so that spans which need no cleaning skip it.
 * @param {PartOf} partOf
 * @param {import('./content.js').FileQuery} query
 * @param {import('./notes.js').Notes} notes
 * @returns {PartOf}
 */
export function withBytesAsIs(partOf, { patterns, matching }, notes) {
  const sought = patterns.map(plainOf);
  const needsCleaning = (/** @type {string} */ one) =>
    joinsPrevious(one) || /[\n\p{Cs}]/u.test(one);
  // `harmlessTo` does not look at what cleaning does to a match's neighbours, or to other cases beyond ASCII.
  if (matching?.ignoreCase || matching?.wholeWord || sought.some(needsCleaning)) return partOf;
  const isHarmless = harmlessTo(sought.join(''));
  const leads = new Uint8Array(1 << 24);
  let startsLine = true;
  return (span) => {
    const { start, bytes, encoding } = span;
    const isWholeLines = startsLine && bytes.at(-1) === LINE_FEED;
    startsLine = bytes.at(-1) === LINE_FEED;
    const isText = encoding === 'utf-8' && !notes.isFasta;
    const isAsIs =
      isWholeLines && isText && (span.isAscii() || everyCharacter(bytes, isHarmless, leads));
    return isAsIs ? linesPart(start, bytes) : partOf(span);
  };
}

/** @type {(start: number, units: Uint8Array) => import('./parts.js').Part} */
const linesPart = (start, units) => ({
  start,
  end: start + units.length,
  units,
  standsAlone: true,
  textOf: (from, to) => clean(decode(units.subarray(from, to), 'utf-8')),
  linesBefore: (end) => lf.count(units, { end }) + loneCrCount(units, end),
  locate: (index) => ({ offset: start + index }),
});

/** @type {(sought: string) => (character: string) => boolean} it can neither make nor mar a match */
function harmlessTo(sought) {
  const letters = [...new Set(sought + sought.toUpperCase() + sought.toLowerCase())];
  const accents = letters.filter(joinsPrevious);
  const pieces = letters.map((letter) => letter.normalize('NFD').slice(1)).join('');
  const isClean = (/** @type {string} */ text) => clean(text) === text;
  return (one) =>
    !one.includes('\ufffd') &&
    isClean(one) &&
    (withoutLookAlikes(one) === one || !sought.includes(withoutLookAlikes(one))) &&
    !pieces.includes(one) &&
    (joinsPrevious(one) ? letters : accents).every(
      (other) => isClean(other + one) && isClean(one + other),
    );
}

/**
 * Tests each character beyond ASCII. Those that pass leave their first byte in `leads`, at the
 * number that their last three make, and are not tested again.
 * @type {(bytes: Uint8Array, test: (character: string) => boolean, leads: Uint8Array) => boolean}
 */
function everyCharacter(bytes, test, leads) {
  const view = viewOf(bytes);
  for (let at = skipPlain(view, 0); at < bytes.length; at = skipPlain(view, at)) {
    for (const stop = Math.min(at + 128, bytes.length); at < stop; ) {
      const from = at;
      const lead = bytes[at++];
      if (lead === 0) return false; // to be reported
      if (lead < 0x80) continue;
      let key = (lead << 8) | bytes[at++];
      if (lead >= 0xe0) key = (key << 8) | bytes[at++];
      if (lead >= 0xf0) key = ((key << 8) | bytes[at++]) & 0xffffff;
      if (leads[key] === lead) continue;
      if (!test(decode(bytes.subarray(from, at), 'utf-8'))) return false;
      leads[key] = lead;
    }
  }
  return true;
}
