import { advise } from '../../web/advice.js';
import { searchFile } from '../../web/files/search-file.js';
import { collect } from './naive.js';

const queryOf = (parts, pattern, more) => ({
  file: new Blob(parts),
  patterns: [pattern].flat(),
  ...more,
});

/** The last report on a file of these parts. */
export const search = async (...given) => (await collect(searchFile(queryOf(...given)))).at(-1);

/** The count, what is then advised, and the readings that are offered. */
export async function adviceOn(...given) {
  const result = await search(...given);
  const progress = await collect(advise({ ...queryOf(...given), result }));
  const { advice } = progress.pop();
  const offers = advice.flatMap(({ offers }) => offers);
  const says = advice.map(({ says }) => says).join('\n');
  return { count: result.count, says, offers, names: offers.map(({ name }) => name) };
}

export const offsetsOf = ({ listed }) => listed.map(({ offset }) => offset);

/** Searches with the reading of this name if that is offered, and else as the file is read at first. */
export async function searchAsTold(parts, pattern, name) {
  const { offers } = await adviceOn(parts, pattern);
  return search(
    parts,
    pattern,
    offers.find((offer) => offer.name === name),
  );
}
