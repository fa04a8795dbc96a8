// `npm run compare [-- PATTERN FILE [OPTIONS]]`: kmp-wasm beside the textbook JavaScript version.
// It imports nothing from node_modules, so that it runs on a fresh clone.
import { constants } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { engine, kmpSearch } from '../js/index.js';
import { characterCount } from './characters.js';
import { describe } from './files/notes.js';
import { searchFile } from './files/search-file.js';
import { readWhole } from './files/text.js';
import { counted, duration, figure, matchCount } from './format.js';
import { sameNumbers, timeOf } from './race/race.js';
import { prose } from './race/samples.js';
import { textbookSearch } from './race/textbook.js';

/** @typedef {Omit<import('./files/text.js').FileQuery, 'file'>} Query */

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

/** @type {(pattern: string, text: string, name: string) => void} */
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
  const [encoding, ...extra] = more.filter((argument) => !/^--(fasta|plain)$/.test(argument));
  if (asFasta && asPlain) throw new Error(`give --fasta or --plain, not both; ${USAGE}`);
  if (path === undefined) throw new Error(`the file is missing; ${USAGE}`);
  if (pattern === '') throw new Error(`the pattern is empty; ${USAGE}`);
  if (extra.length > 0) throw new Error(`too many arguments (quote the pattern); ${USAGE}`);
  try {
    new TextDecoder(encoding);
  } catch {
    throw new Error(
      `"${encoding}" names no encoding that Node can read (quote a pattern with spaces); ${USAGE}`,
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
  for (const { record, column } of listed.slice(0, SHOWN_OFFSETS)) {
    console.log(`  in record ${JSON.stringify(record)} at position ${column}`);
  }
}

/** @param {{ path: string, query: Query }} request */
async function compareInFile({ path, query: given }) {
  const query = { ...given, file: new Blob([readUsersFile(path)]) };
  const { text, patterns, isCut, notes } = await readWhole(
    query,
    constants.MAX_STRING_LENGTH,
  ).catch((error) => {
    throw new Error(`${path}: ${error.message}`);
  });
  if (isCut)
    throw new Error(`${path} is too large to hold as one string; the demo page can stream it`);
  const [pattern] = patterns;
  if (pattern === '') throw new Error('the pattern is only white space, which no sequence has');
  const { summary, warning, isFasta, sample } = describe(notes);
  console.log(`engine: ${engine}\n${summary}\nA line as it was read: ${sample}`);
  if (isFasta === false) console.log('Add --fasta to search it as FASTA.');
  console.log(
    isFasta
      ? 'Offsets count in the sequences, with a line feed before each. Add --plain to search it as text.'
      : 'Offsets count UTF-16 code units, with LF line ends and composed accents.',
  );
  compare(pattern, text, path);
  if (isFasta) await listRecords(query);
  if (warning) console.log(`\nWarning: ${warning}`);
  if (notes.invalidLine)
    console.log("The encoding goes after the file's name, as in windows-1252.");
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
