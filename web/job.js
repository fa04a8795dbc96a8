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
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  const stop = () => {
    worker.onmessage = null;
    worker.onerror = null;
    worker.terminate();
  };
  worker.onmessage = ({ data }) => {
    if (data.isDone !== false) stop();
    if ('error' in data) onError(data.error);
    else onProgress(data.state, data.isDone, data.elapsed);
  };
  worker.onerror = () => {
    stop();
    onError('The background worker could not run. Check that the server is still up, and reload.');
  };
  worker.postMessage({ name, input });
  return stop;
}
