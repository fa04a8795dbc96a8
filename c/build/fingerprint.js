// Tells whether js/generated was built from the C as it now stands, with no compiler and no file times.
// Usage: node c/build/fingerprint.js          prints the fingerprint, which `make` stores
//        node c/build/fingerprint.js --check  fails if the stored one differs
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readText } from './read-text.js';

// A checkout on Windows may have other separators.
const sources = readdirSync('c', { recursive: true, encoding: 'utf8' })
  .map((name) => `c/${name.replaceAll('\\', '/')}`)
  .filter((path) => /\/[\w-]+\.(c|h|wat)$/.test(path))
  .sort();
const contents = JSON.stringify(sources.map((path) => [path, readText(path)]));
const fingerprint = `${createHash('sha256').update(contents).digest('hex')}\n`;

if (process.argv[2] !== '--check') {
  process.stdout.write(fingerprint);
} else if (fingerprint !== readText('js/generated/fingerprint.txt')) {
  console.error('The build is stale: c/ has changed since js/generated was built from it.');
  console.error('Run `make` to rebuild it. That needs Emscripten, which `make tools` installs.');
  process.exitCode = 1;
}
