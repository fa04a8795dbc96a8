// Puts steps into words.
import { counted } from '../format.js';
import { nameOf } from '../views/units.js';

/**
 * Describes one of KMP's steps in a sentence or two.
 * @param {import('./trace.js').Step} step
 * @param {string} pattern
 * @param {string} text
 * @param {number[]} lps
 * @returns {string}
 */
export function explain({ phase, i, j, isEqual, jump, isMatch }, pattern, text, lps) {
  const above = nameOf(phase === 'table' ? pattern : text, i).replace(/^t/, 'T');
  const seen = `${above} ${isEqual ? 'equals' : 'differs from'} ${nameOf(pattern, j)}`;
  if (jump !== undefined) {
    const entry = `LPS[${jump}] = ${lps[jump]}`;
    const why =
      lps[jump] > 0
        ? 'The matched part ends (bar below) as the pattern begins (bar above), so that much needs no second look.'
        : 'No end of the matched part can begin the pattern.';
    return isMatch
      ? `${seen}: a match at ${i - j}, and ${entry} says how much of it can begin the next. ${why}`
      : `${seen}, so j falls back to ${entry} while i stays where it is. ${why}`;
  }
  if (phase === 'table') {
    const why = isEqual ? 'so the prefix that ends here grows' : 'and no shorter prefix is left';
    return `${seen}, ${why}: LPS[${i}] = ${lps[i]}.`;
  }
  return isEqual ? `${seen}, so i and j both move on.` : `${seen} and j is 0, so only i moves on.`;
}

/**
 * Says what a naive search's last comparison showed, once it has made as many as KMP.
 * @param {ReturnType<typeof import('./trace.js').traceNaive>} steps
 * @param {number} made
 * @param {boolean} isKmpDone
 * @returns {string}
 */
export function explainNaive(steps, made, isKmpDone) {
  const finished = `It has finished, after ${counted(steps.length, 'comparison')}.`;
  if (made > steps.length) return finished;
  const [{ i, j, isEqual }, next] = [steps[made - 1], steps[made]];
  const toGo = counted(steps.length - made, 'comparison');
  const outcome = !isEqual
    ? `It fails at start ${i - j}, ${j === 0 ? 'on the first letter' : `after ${counted(j, 'letter')} agreed`}`
    : next?.j > j
      ? `At start ${i - j}, ${counted(j + 1, 'letter agrees', 'letters agree')} so far`
      : `It has a match at ${i - j}`;
  if (!next) return `${outcome}. ${finished}`;
  if (isKmpDone) return `${outcome}. KMP has finished, and this one has ${toGo} to go.`;
  if (next.i > i)
    return `${outcome}, and ${next.j > 0 ? 'it goes on' : `moves on to start ${next.i}`}.`;
  return `${outcome}, forgets what it saw, and ${next.i < i ? 'steps back to' : 'starts again at'} i = ${next.i}.`;
}
