// `npm run compare [-- PATTERN FILE [ENCODING]]`: kmp-wasm beside the textbook JavaScript version.
// It uses no dependency, so that it runs on a fresh clone.
import { constants } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { engine, kmpSearch } from '../../js/index.js';
import { ENCODINGS } from '../../web/encodings.js';
import { duration, figure, grouped, matchCount } from '../../web/format.js';
import { sameNumbers, timeOf } from '../../web/race.js';
import { clean, TextFile } from '../../web/read-file.js';
import { prose } from '../../web/samples.js';
import { textbookSearch } from '../../web/textbook.js';

const USAGE = 'usage: npm run compare -- PATTERN FILE [ENCODING]';
const SHOWN_OFFSETS = 8;
const READ_FAILURES = { ENOENT: 'no such file', EISDIR: 'it is a folder', EACCES: 'no permission' };

function abridged(offsets) {
  const more = offsets.length > SHOWN_OFFSETS ? ', …' : '';
  return `${matchCount(offsets.length)} [${offsets.slice(0, SHOWN_OFFSETS).join(', ')}${more}]`;
}

function compare(pattern, text, name) {
  console.log(`\n${JSON.stringify(pattern)} in ${name} (${grouped(text.length)} characters)`);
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

function readUsersFile(path) {
  try {
    // npm runs scripts in the project's folder, and says in INIT_CWD where the user was.
    return readFileSync(resolve(process.env.INIT_CWD ?? '.', path));
  } catch (error) {
    throw new Error(`cannot read ${path}: ${READ_FAILURES[error.code] ?? error.message}`);
  }
}

async function compareInFile(pattern, path, encoding, ...extra) {
  if (path === undefined) throw new Error(`the file is missing; ${USAGE}`);
  if (pattern === '') throw new Error(`the pattern is empty; ${USAGE}`);
  if (extra.length > 0) throw new Error(`too many arguments (quote the pattern); ${USAGE}`);
  if (encoding !== undefined && !Object.hasOwn(ENCODINGS, encoding)) {
    const known = Object.keys(ENCODINGS).join(', ');
    throw new Error(`"${encoding}" is not one of ${known} (quote a pattern with spaces); ${USAGE}`);
  }
  const bytes = readUsersFile(path);
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    throw new Error(`${path} is too large to hold as one string; the demo page can stream it`);
  }
  const file = new TextFile(new Blob([bytes]), encoding);
  const text = await file.text();
  if (text === '') throw new Error(`${path} is empty`);
  const { summary, doubts } = file.describe();
  console.log(`engine: ${engine}\n${[summary, ...doubts].join(' ')}`);
  if (doubts.length > 0) console.log(`To name the encoding, ${USAGE}`);
  console.log('Offsets count UTF-16 code units, with LF line ends and composed accents.');
  compare(clean(pattern), text, path);
}

const args = process.argv.slice(2);
try {
  if (args.length > 0) {
    await compareInFile(...args);
  } else {
    console.log(`engine: ${engine}`);
    compare('ABABCABAB', 'ABABDABACDABABCABAB', '"ABABDABACDABABCABAB"');
    compare('lantern', prose(5e6), 'generated prose');
  }
} catch (error) {
  console.error(`compare: ${error.message}`);
  process.exitCode = 1;
}
