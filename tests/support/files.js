import { searchFile } from '../../web/files/search-file.js';
import { collect } from './naive.js';

/** The last report on a file of these parts. */
export async function search(parts, pattern, more) {
  return (
    await collect(searchFile({ file: new Blob(parts), patterns: [pattern].flat(), ...more }))
  ).at(-1);
}

export const offsetsOf = ({ listed }) => listed.map(({ offset }) => offset);
