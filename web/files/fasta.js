// FASTA: records that each have a header line, starting with ">", and a sequence wrapped over lines.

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

/**
 * Without white space, and in upper case.
 * @param {string} text
 * @returns {string}
 */
export const asSequence = (text) => upperCase(text.replace(/\s+/g, ''));

/** @param {string} text */
const upperCase = (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

const LONGEST_NAME = 100;

/** @typedef {import('./parts.js').Part} Part */

/**
 * Turns one part of text after another into the sequences that it holds, with a line feed for each
 * header, which no pattern can span.
 * @returns {(part: Part & { units: string }) => Part}
 */
export function sequenceReader() {
  /** @type {'start' | 'header' | 'comment' | 'sequence'} */
  let line = 'start';
  let [header, letters] = ['', 0];
  return (part) => {
    let shown = '';
    /** Where each run of letters starts: in `shown`, in the part's text and in its record. */
    const runs = [{ at: 0, index: 0, header, letters }];
    for (const { 0: run, index } of part.units.matchAll(/\n|[^\S\n]+|\S+/g)) {
      if (line === 'start' && run[0] === '>')
        [line, header, letters, shown] = ['header', '', 0, `${shown}\n`];
      if (line === 'start' && run[0] === ';') line = 'comment';
      if (run === '\n') {
        line = 'start';
      } else if (line === 'header') {
        header = (header + run).slice(0, LONGEST_NAME);
      } else if (line !== 'comment' && run.trim() !== '') {
        line = 'sequence';
        runs.push({ at: shown.length, index, header, letters });
        shown += run;
        letters += run.length;
      }
    }
    /** @param {number} at */
    function placeOf(at) {
      const run = runs.findLast((one) => one.at <= at) ?? runs[0];
      const [record, position] = [run.header.slice(1).trim(), run.letters + at - run.at + 1];
      return {
        index: at < shown.length ? run.index + at - run.at : part.units.length,
        record,
        position,
      };
    }
    return {
      ...part,
      units: upperCase(shown),
      textOf: (from, to) => shown.slice(from, to),
      linesBefore: (at) => part.linesBefore(placeOf(at).index),
      locate(at) {
        const { index, ...inRecord } = placeOf(at);
        return { ...part.locate(index), ...inRecord };
      },
    };
  };
}
