// Takes out of a text, and of a pattern alike, what depends on how it was typed or saved.

/**
 * Turns every line end into LF, and composes accents.
 * @param {string} text
 * @returns {string}
 */
export function clean(text) {
  const withLineFeeds = text.replace(/\r\n?/g, '\n');
  return /[\u0100-\uffff]/.test(text) ? withLineFeeds.normalize('NFC') : withLineFeeds;
}

// No real character has more accents, and a longer run must not be held for ever.
const LONGEST_CHARACTER_UNITS = 256;

/**
 * Finds where the end of a text starts that more text could still change: a CR may get its LF, and a
 * letter more accents, or Hangul's vowels and finals.
 * @param {string} text
 * @returns {number}
 */
export function unfinishedEnd(text) {
  const end = /(?:\r\n|\P{Cs})[\p{M}\u1160-\u11ff]*$/u.exec(text.slice(-LONGEST_CHARACTER_UNITS));
  return text.length - (end?.[0].length ?? 0);
}

/**
 * No-break spaces and curly quotation marks become plain ones. The length stays, so a match can
 * still be shown as the file has it.
 * @param {string} text
 * @returns {string}
 */
export const withoutLookAlikes = (text) =>
  text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"');

/**
 * Gives the form of a text or pattern that is searched.
 * @param {string} text
 * @returns {string}
 */
export const plainOf = (text) => withoutLookAlikes(clean(text));
