// Takes out of a text, and of a pattern alike, what depends on how it was typed or saved.

/** @param {string} text */
export const withLineFeeds = (text) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** @param {string} text */
export const clean = (text) => withLineFeeds(text).normalize('NFC');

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
