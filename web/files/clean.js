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

/**
 * Tells whether a text starts with an accent, or with a Hangul vowel or final.
 * @param {string} text
 * @returns {boolean}
 */
export const joinsPrevious = (text) => /^[\p{M}\u1160-\u11ff]/u.test(text);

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
