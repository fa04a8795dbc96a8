// Runs one long job off the page's thread. The page cancels it by ending the worker.

import { searchFile } from './files/search-file.js';
import { race } from './race/race.js';

const JOBS = { race, searchFile };
const REPORT_MILLISECONDS = 200;

addEventListener('message', async ({ data }) => {
  const start = performance.now();
  let reported = 0;
  let state;
  try {
    for await (state of JOBS[/** @type {keyof typeof JOBS} */ (data.name)](data.input)) {
      const elapsed = performance.now() - start;
      if (elapsed - reported < REPORT_MILLISECONDS) continue;
      postMessage({ state, elapsed, isDone: false });
      reported = elapsed;
    }
    postMessage({ state, elapsed: performance.now() - start, isDone: true });
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    const isUnreadable = error instanceof DOMException;
    const advice =
      'The file could not be read: it may be a folder, or have changed. Pick it again.';
    postMessage({ error: isUnreadable ? advice : message });
  }
});
