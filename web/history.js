// Writes a state to the browser's history, no faster than browsers allow. Safari refuses more than 100
// writes in 30 seconds, and Chromium ignores more than 200 in 10. So a write may have to wait. If its
// entry is left before then, the state goes to `sessionStorage`, under the entry's id.

const WRITE_MILLISECONDS = 500;
const WRITES_AT_ONCE = 30;
const SPARE_WRITES = 8; // for those that a user would notice waiting

/** When the writes so far would be over, had they come at that steady rate. */
let busyUntil = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
let entryId = '';
/** @type {{ how: 'replaceState' | 'pushState', state: object, hash: string } | undefined} */
let waiting;
/** @type {(isKept: boolean) => void} */
let announceWrite = () => {};

const newId = () => `kmp-wasm ${Math.random()}`;

/** @type {(hash: string) => string} the whole of it, since a path that starts with `//` would name a host */
export const addressWith = (hash) => location.href.replace(/#.*/, '') + hash;

/** @type {<Result>(use: (storage: Storage) => Result) => Result | undefined} it may be forbidden, or full */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function write() {
  if (!waiting) return;
  const { how, state, hash } = waiting;
  waiting = undefined;
  busyUntil = Math.max(busyUntil, performance.now()) + WRITE_MILLISECONDS;
  try {
    history[how]({ ...state, entryId }, '', addressWith(hash));
    withStorage((storage) => storage.removeItem(entryId));
    announceWrite(true);
  } catch {
    announceWrite(false);
  }
}

/** @param {boolean} isUrgent */
function writeSoon(isUrgent) {
  const atOnce = WRITES_AT_ONCE + (isUrgent ? SPARE_WRITES : 0);
  const wait = busyUntil - performance.now() - atOnce * WRITE_MILLISECONDS;
  clearTimeout(timer);
  if (wait <= 0) write();
  else timer = setTimeout(write, wait);
}

function storeWaiting(unwritten = waiting) {
  if (unwritten)
    withStorage((storage) => storage.setItem(entryId, JSON.stringify(unwritten.state)));
}

/**
 * Makes this the current entry's state.
 * @param {object} state
 * @param {string} hash its address's part from `#` on
 * @param {boolean} [isUrgent]
 */
export function keepEntry(state, hash, isUrgent = false) {
  waiting = { how: waiting?.how ?? 'replaceState', state: { ...state }, hash };
  writeSoon(isUrgent);
}

/** @type {(state: object, hash: string) => void} the same for a new entry, unless one is waiting already */
export function addEntry(state, hash) {
  if (waiting?.how !== 'pushState') {
    writeSoon(true);
    storeWaiting();
    entryId = newId();
  }
  waiting = { how: 'pushState', state: { ...state }, hash };
  writeSoon(true);
}

/**
 * Reports the current entry's state, now and whenever the user moves in the history.
 * @param {(state: object | undefined) => void} onState given nothing for an entry that is new
 * @param {(isKept: boolean) => void} onWrite told whether the browser has taken a state
 */
export function onEntry(onState, onWrite) {
  announceWrite = onWrite;
  function arrive() {
    storeWaiting();
    waiting = undefined;
    const { entryId: id = newId(), ...written } = history.state ?? {};
    entryId = id;
    const stored = withStorage((storage) => JSON.parse(storage.getItem(id) ?? ''));
    onState(stored ?? (history.state ? written : undefined));
  }
  // A browser may ignore a write from a page that is going, so the state is stored as well.
  function leave() {
    const unwritten = waiting;
    write();
    storeWaiting(unwritten);
  }
  addEventListener('popstate', arrive);
  for (const name of ['beforeunload', 'pagehide']) addEventListener(name, leave); // iOS has only the last
  document.addEventListener('visibilitychange', leave);
  arrive();
}
