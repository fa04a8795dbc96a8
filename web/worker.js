// Runs one long job off the page's thread. The page cancels it by ending the worker.
import { cannotLoad } from './load.js';

// A job's code is loaded when it is first wanted.
const JOBS = {
  race: async () => (await import('./race/race.js')).race,
  searchFile: async () => (await import('./files/search-file.js')).searchFile,
};
const REPORT_MILLISECONDS = 200;

addEventListener('message', async ({ data }) => {
  let reported = 0;
  let state;
  try {
    const job = await JOBS[/** @type {keyof typeof JOBS} */ (data.name)]().catch(cannotLoad);
    const start = performance.now();
    for await (state of job(data.input)) {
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
