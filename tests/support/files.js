import { searchAndExplain } from '../../web/files/readings.js';
import { collect } from './naive.js';

/** The last report on a file of these parts. */
export async function search(parts, pattern, more) {
  return (
    await collect(searchAndExplain({ file: new Blob(parts), patterns: [pattern].flat(), ...more }))
  ).at(-1);
}

export const offsetsOf = ({ listed }) => listed.map(({ offset }) => offset);

/** The same, read as the first other reading of this name says if nothing is found at first. */
export async function searchAsTold(parts, pattern, name) {
  const first = await search(parts, pattern);
  const other = first.others?.find((reading) => reading.name === name);
  return other ? search(parts, pattern, other) : first;
}
