// A TransformStream that makes its output as it is read. A plain one cannot tell when its reader wants
// more, so it queues all that a chunk gives, and loses that queue to an error.
import { Relay } from './relay.js';

// Not a private field, which could not be read through a Proxy.
const RELAY = Symbol('relay');

// The module must load without a TransformStream too, since one bundle holds every entry.
const Base = globalThis.TransformStream ?? unavailable;

function unavailable() {
  throw new TypeError(
    'the stream classes need a global TransformStream, which this runtime lacked when kmp-wasm was loaded',
  );
}

/** The base of both stream classes. Its two sides are those of a `Relay`. */
export class PulledTransform extends Base {
  /** @param {import('./relay.js').Transformer} transformer */
  constructor(transformer) {
    // The runtime's own two sides are used only by a transfer to a worker, which ignores the getters.
    super({
      transform: (chunk, controller) => enqueueAll(transformer.transform(chunk), controller),
      flush: (controller) => enqueueAll(transformer.flush(), controller),
    });
    Object.defineProperty(this, RELAY, { value: new Relay(transformer), configurable: true });
  }

  get readable() {
    return relayOf(this).readable;
  }

  get writable() {
    return relayOf(this).writable;
  }
}

/**
 * @param {any} stream
 * @returns {Relay}
 */
const relayOf = (stream) => stream[RELAY];

/**
 * @param {Iterable<unknown>} output
 * @param {TransformStreamDefaultController} controller
 */
function enqueueAll(output, controller) {
  for (const chunk of output) controller.enqueue(chunk);
}
