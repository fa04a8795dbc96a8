// Takes out of a text, and of a pattern alike, what depends on how it was typed or saved.

/** @param {string} text */
export function clean(text) {
  const withLineFeeds = text.replace(/\r\n?/g, '\n');
  return /[\u0100-\uffff]/.test(text) ? withLineFeeds.normalize('NFC') : withLineFeeds;
}

/** @type {(text: string) => boolean} it starts with an accent, or a Hangul vowel or final */
export const joinsPrevious = (text) => /^[\p{M}\u1160-\u11ff]/u.test(text);

/**
 * No-break spaces and curly quotation marks become plain ones. The length stays, so a match can
 * still be shown as the file has it.
 * @param {string} text
 */
export const withoutLookAlikes = (text) =>
  text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"');

/** @type {(text: string) => string} the form that is searched */
export const plainOf = (text) => withoutLookAlikes(clean(text));
