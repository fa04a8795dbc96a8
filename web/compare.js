// `npm run compare [-- PATTERN FILE [OPTIONS]]`: kmp-wasm beside the textbook JavaScript version.
// It imports nothing from node_modules, so that it runs on a fresh clone.
import { constants } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { engine, kmpSearch } from '../js/index.js';
import { advise } from './advice.js';
import { characterCount } from './characters.js';
import { readWhole } from './files/content.js';
import { ENCODINGS, encodingOf } from './files/encodings.js';
import { unreadableIn } from './files/repertoire.js';
import { searchFile } from './files/search-file.js';
import { counted, duration, figure, matchCount } from './format.js';
import { sameNumbers, timeOf } from './race/race.js';
import { prose } from './race/samples.js';
import { textbookSearch } from './race/textbook.js';

/** @typedef {Omit<import('./files/content.js').FileQuery, 'file'>} Query */

const USAGE = 'usage: npm run compare -- PATTERN FILE [ENCODING] [--fasta | --plain]';
const SHOWN_OFFSETS = 8;
/** @type {Record<string, string>} */
const READ_FAILURES = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'no permission',
  ERR_FS_FILE_TOO_LARGE: 'it is too large to hold as one string; the demo page can stream it',
};

/** @param {number[]} offsets */
function abridged(offsets) {
  const more = offsets.length > SHOWN_OFFSETS ? ', …' : '';
  return `${matchCount(offsets.length)} [${offsets.slice(0, SHOWN_OFFSETS).join(', ')}${more}]`;
}

/** @type {(pattern: string, text: string, name: string) => number} how many matches */
function compare(pattern, text, name) {
  console.log(
    `\n${JSON.stringify(pattern)} in ${name} (${counted(characterCount(text), 'character')})`,
  );
  const [ours, theirs] = Object.entries({ 'kmp-wasm': kmpSearch, textbook: textbookSearch }).map(
    ([label, search]) => {
      const offsets = search(pattern, text);
      const time = Math.min(...[1, 2, 3].map(() => timeOf(() => search(pattern, text))));
      console.log(`  ${label}  ${duration(time).padStart(8)}  ${abridged(offsets)}`);
      return { offsets, time };
    },
  );
  const agree = sameNumbers(ours.offsets, theirs.offsets);
  const ratio = figure(theirs.time / ours.time);
  console.log(`  They ${agree ? 'agree' : 'DISAGREE'}. kmp-wasm is ${ratio} times as fast.`);
  if (!agree) process.exitCode = 1;
  return ours.offsets.length;
}

/** @param {string} path */
function readUsersFile(path) {
  try {
    // npm runs scripts in the project's folder, and says in INIT_CWD where the user was.
    return readFileSync(resolve(process.env.INIT_CWD ?? '.', path));
  } catch (error) {
    const { code = '', message } = /** @type {NodeJS.ErrnoException} */ (error);
    throw new Error(`cannot read ${path}: ${READ_FAILURES[code] ?? message}`);
  }
}

/** @type {(args: string[]) => { path: string, query: Query }} */
function readArguments([pattern, path, ...more]) {
  const [asFasta, asPlain] = [more.includes('--fasta'), more.includes('--plain')];
  const [label, ...extra] = more.filter((argument) => !/^--(fasta|plain)$/.test(argument));
  if (asFasta && asPlain) throw new Error(`give --fasta or --plain, not both; ${USAGE}`);
  if (path === undefined) throw new Error(`the file is missing; ${USAGE}`);
  if (pattern === '') throw new Error(`the pattern is empty; ${USAGE}`);
  if (extra.length > 0) throw new Error(`too many arguments (quote the pattern); ${USAGE}`);
  const encoding = label === undefined ? undefined : encodingOf(label);
  if (label !== undefined && !encoding) {
    throw new Error(
      `"${label}" names no encoding that Node can read (quote a pattern with spaces); ${USAGE}`,
    );
  }
  const isFasta = asFasta || asPlain ? asFasta : undefined;
  return { path, query: { patterns: [pattern], encoding, isFasta } };
}

/** @param {Query & { file: Blob }} query */
async function listRecords(query) {
  /** @type {import('./files/listing.js').Listed[]} */
  let listed = [];
  for await ({ listed } of searchFile(query)) if (listed.length >= SHOWN_OFFSETS) break;
  for (const { record, position } of listed.slice(0, SHOWN_OFFSETS)) {
    console.log(`  in record ${JSON.stringify(record)} at position ${position}`);
  }
}

/** @param {import('./advice.js').Advice} advice */
function printAdvice({ says, offers }) {
  console.log(`  ${says}`);
  for (const { name, encoding, isFasta } of offers) {
    console.log(`    ${(encoding ?? (isFasta ? '--fasta' : '--plain')).padEnd(16)}${name}`);
  }
  if (offers.length > 0)
    console.log("  To choose, put the word on the left after the file's name.");
}

/** @type {(pattern: string, reading: import('./files/notes.js').Reading) => void} */
function warnOfUnreadable(pattern, { encoding = 'utf-8' }) {
  const character = unreadableIn(pattern, encoding);
  if (character === undefined) return;
  console.log(
    `  This Node cannot read the character “${character}” in ${ENCODINGS[encoding]}, so the count may be too low.`,
  );
  console.log(
    "  Either the encoding lacks it, or only Node's decoder does. The demo page uses the browser's.",
  );
}

/** @param {{ path: string, query: Query }} request */
async function compareInFile({ path, query: given }) {
  const bytes = readUsersFile(path);
  if (bytes.length === 0) throw new Error(`${path} is empty`);
  const query = { ...given, file: new Blob([bytes]) };
  const { text, patterns, isCut, reading } = await readWhole(
    query,
    constants.MAX_STRING_LENGTH,
  ).catch((error) => {
    throw new Error(`${path}: ${error.message}`);
  });
  if (isCut)
    throw new Error(`${path} is too large to hold as one string; the demo page can stream it`);
  const [pattern] = patterns;
  if (pattern === '') throw new Error('the pattern is only white space, which no sequence has');
  const { summary, doubts, doubtsEncoding, isFasta, sample } = reading;
  console.log(`engine: ${engine}\n${[summary, ...doubts].join(' ')}`);
  console.log(`A line as it was read: ${sample}`);
  if (doubtsEncoding) console.log(`To name the encoding, ${USAGE}`);
  console.log(
    isFasta
      ? 'Offsets count in the sequences, with a line feed before each. Add --plain to search it as text.'
      : 'Offsets count UTF-16 code units, with LF line ends and composed accents.',
  );
  const count = compare(pattern, text, path);
  if (count === 0) warnOfUnreadable(pattern, reading);
  if (isFasta && count > 0) await listRecords(query);
  const result = { count, tally: { counts: [count], firsts: [0] }, reading };
  for await (const { advice } of advise({ ...query, result })) advice?.forEach(printAdvice);
}

const args = process.argv.slice(2);
try {
  if (args.length > 0) {
    await compareInFile(readArguments(args));
  } else {
    console.log(`engine: ${engine}`);
    compare('ABABCABAB', 'ABABDABACDABABCABAB', '"ABABDABACDABABCABAB"');
    compare('lantern', prose(5e6), 'generated prose');
  }
} catch (error) {
  console.error(`compare: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
