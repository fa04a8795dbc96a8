// FASTA: records that each have a header line, starting with ">", and a sequence wrapped over lines.

/** @param {string} text */
export const startsLikeFasta = (text) => /^(?:\s|;.*\n)*>/.test(text);

/**
 * A quoted e-mail starts with ">" too, but what follows is words: not bases, nor a protein's one
 * long run of letters.
 * @param {string} text the file's start
 */
export function isFasta(text) {
  if (!startsLikeFasta(text)) return false;
  const lines = text.split('\n').map((line) => line.trim());
  const sequences = lines.filter((line) => /^[^>;]/.test(line));
  const headers = lines.filter((line) => line[0] === '>');
  const letters = sequences.join('');
  if (headers.length > 2 * sequences.length || /[^a-z*.\s-]/i.test(letters)) return false;
  const bases = letters.replace(/[\s.-]/g, '');
  const areBases = bases.replace(/[acgtun]/gi, '').length <= bases.length / 10;
  const isProtein = /^[A-Z*.-]{8,}$|^[a-z*.-]{20,}$/.test(letters);
  return (areBases && bases.length >= 4) || isProtein;
}

/**
 * Without white space, and in upper case.
 * @param {string} text
 */
export const asSequence = (text) => upperCase(text.replace(/\s+/g, ''));

/** @param {string} text */
const upperCase = (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

const LONGEST_NAME = 100;

/** Where reading has come to. */
class Cursor {
  /** @type {'start' | 'header' | 'comment' | 'sequence'} what part of a line that is */
  line = 'start';
  header = '';
  /** How many letters of this record lie before. */
  letters = 0;

  /**
   * Hands over each run of sequence, and a line feed for each header, which no pattern can span.
   * @type {(text: string, take: (run: string, at: number) => void) => void}
   */
  walk(text, take) {
    for (const { 0: run, index } of text.matchAll(/\n|[^\S\n]+|\S+/g)) {
      if (this.line === 'start' && run[0] === '>') {
        [this.line, this.header, this.letters] = ['header', '', 0];
        take('\n', index);
      }
      if (run === '\n') {
        this.line = 'start';
      } else if (this.line === 'header') {
        this.header = (this.header + run).slice(0, LONGEST_NAME);
      } else if (this.line === 'comment' || (this.line === 'start' && run[0] === ';')) {
        this.line = 'comment';
      } else if (run.trim() !== '') {
        this.line = 'sequence';
        take(run, index);
        this.letters += run.length;
      }
    }
  }

  copy() {
    return Object.assign(new Cursor(), this);
  }
}

/** Turns one block of text after another into the sequences that it holds. */
export class Sequences {
  #cursor = new Cursor();

  /** @param {string} text */
  next(text) {
    const before = this.#cursor.copy();
    /** @type {string[]} */
    const runs = [];
    this.#cursor.walk(text, (run) => runs.push(run));
    const shown = runs.join('');

    /** @param {number} index in the sequences */
    function locate(index) {
      const cursor = before.copy();
      let place = { index: 0, record: '', position: 0 };
      cursor.walk(text, (run, at) => {
        if (index >= 0) {
          const record = cursor.header.slice(1).trim();
          place = { index: at + index, record, position: cursor.letters + index + 1 };
        }
        index -= run.length;
      });
      return place;
    }
    return { shown, units: upperCase(shown), locate };
  }
}
