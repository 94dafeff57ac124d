// Neither engine lets a script see a native `await`, so bundles have theirs lowered to `then`,
// and `then` carries the stores.

/** @type {Map<AsyncLocalStorage<any>, unknown> | null} */
let stores = null;
let isTracking = false;

/**
 * @template R
 * @param {typeof stores} chosen
 * @param {() => R} action
 */
function within(chosen, action) {
  const previous = stores;
  stores = chosen;
  try {
    return action();
  } finally {
    stores = previous;
  }
}

/**
 * Makes a callback see the stores of this moment, whenever it runs.
 * @param {any} callback
 */
export function bindToContext(callback) {
  const captured = stores;
  if (captured === null || typeof callback !== 'function') return callback;
  return (/** @type {unknown[]} */ ...args) => within(captured, () => callback(...args));
}

/** Put off until it is needed, since it costs every promise a little. */
function trackPromises() {
  isTracking = true;
  const { then } = Promise.prototype;
  /** @type {any} */ (Promise.prototype).then = function (
    /** @type {unknown} */ onFulfilled,
    /** @type {unknown} */ onRejected,
  ) {
    return then.call(this, bindToContext(onFulfilled), bindToContext(onRejected));
  };
}

/** @template T */
export class AsyncLocalStorage {
  static bind = bindToContext;

  static snapshot() {
    return bindToContext((/** @type {Function} */ action, /** @type {unknown[]} */ ...args) =>
      action(...args),
    );
  }

  getStore() {
    return /** @type {T | undefined} */ (stores?.get(this));
  }

  /**
   * @param {T | undefined} store
   * @param {Function} action
   * @param {unknown[]} args
   */
  run(store, action, ...args) {
    if (!isTracking) trackPromises();
    return within(new Map(stores).set(this, store), () => action(...args));
  }

  /**
   * @param {Function} action
   * @param {unknown[]} args
   */
  exit(action, ...args) {
    return this.run(undefined, action, ...args);
  }
}
