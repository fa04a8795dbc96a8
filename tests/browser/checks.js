// Runs the portable checks in the page, and again as that page's worker.
import * as kmp from '../../js/generated/esm/index.js';
import * as set from '../../js/generated/esm/set.js';
import * as streams from '../../js/generated/esm/streams.js';
import { runChecks } from '../portable/api.js';

const isLong = location.search !== '?short';
const outcome = await runChecks({ ...kmp, ...set, ...streams }, isLong).catch((error) => ({
  error: error.message,
}));
if (globalThis.document) {
  const worker = new Worker(import.meta.url + location.search, { type: 'module' });
  const report = (inWorker) => {
    document.body.dataset.outcomes = JSON.stringify({ page: outcome, worker: inWorker });
  };
  worker.onmessage = ({ data }) => report(data);
  worker.onerror = ({ message }) => report({ error: message });
} else {
  postMessage(outcome);
}
