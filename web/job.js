const newWorker = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

/** @type {Worker | undefined} one that has finished a job, and so has its modules loaded */
let spare;

/**
 * Starts one of worker.js's jobs in a worker of its own.
 * @template State
 * @param {'race' | 'searchFile'} name
 * @param {unknown} input
 * @param {(state: State, isDone: boolean, milliseconds: number) => void} onProgress
 * @param {(message: string) => void} onError
 * @returns {() => void} cancels it; neither callback runs after that
 */
export function startJob(name, input, onProgress, onError) {
  const worker = spare ?? newWorker();
  spare = undefined;
  let isOver = false;
  /** @param {boolean} isReusable a busy worker can only be ended */
  function stop(isReusable) {
    if (isOver) return;
    isOver = true;
    worker.onmessage = null;
    worker.onerror = null;
    if (isReusable && !spare) spare = worker;
    else worker.terminate();
  }
  worker.onmessage = ({ data }) => {
    // After an error it is not used again, since a worker remembers a module that it could not load.
    if (data.isDone !== false) stop(data.isDone === true);
    if ('error' in data) onError(data.error);
    else onProgress(data.state, data.isDone, data.elapsed);
  };
  worker.onerror = () => {
    stop(false);
    onError('The background worker could not run. Check that the server is still up, and reload.');
  };
  worker.postMessage({ name, input });
  return () => stop(false);
}
