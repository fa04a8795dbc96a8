// FASTA: records that each have a header line, starting with ">", and a sequence wrapped over lines.

const LONGEST_NAME = 100;

/**
 * Tells FASTA from a quoted e-mail, which starts with ">" too, but goes on with words.
 * @param {string} text the file's start
 * @returns {boolean | undefined} nothing where it does not start with ">", so that there is no doubt
 */
export function isFasta(text) {
  if (!/^(?:\s|;.*\n)*>/.test(text)) return undefined;
  const lines = text.split('\n').map((line) => line.trim());
  const letters = lines.filter((line) => !/^[>;]/.test(line)).join('');
  const areBases = /^[acgtun\s.-]{4,}$/i.test(letters);
  return areBases || /^[A-Z*.-]{8,}$|^[a-zA-Z*.-]{20,}$/.test(letters);
}

/** @param {string} text it keeps its length, which `toUpperCase` alone may change */
const upperCase = (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/**
 * Gives a pattern the form of a sequence: without white space, and in upper case.
 * @param {string} text
 * @returns {string}
 */
export const asSequence = (text) => upperCase(text.replace(/\s+/g, ''));

/**
 * Turns one stretch of text after another into the sequences that it holds. Each header becomes a line
 * end, which no pattern can span. So a record is a line, and a position in it is a column.
 * @returns {(text: string) => import('./text.js').Part}
 */
export function sequenceReader() {
  let start = ''; // of the line under way, which tells its kind, and holds a header's name
  return (text) => {
    let shown = '';
    const records = [];
    for (const [k, line] of text.split('\n').entries()) {
      if (k > 0 && start[0] === '>') {
        records.push(start.slice(1).trim());
        shown += '\n';
      }
      start = (k > 0 ? line : start + line).trimStart().slice(0, LONGEST_NAME);
      if (!/^[>;]/.test(start)) shown += line.replace(/\s+/g, '');
    }
    return { units: upperCase(shown), shown, records };
  };
}
