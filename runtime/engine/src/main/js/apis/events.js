// The packages for `AbortController` predate abort reasons, which Svelte relies on.

import { Event, EventTarget } from 'event-target-shim';

/** @template T */
class CustomEvent extends Event {
  /**
   * @param {string} type
   * @param {CustomEventInit<T>} [options]
   */
  constructor(type, options) {
    super(type, options);
    this.detail = options?.detail ?? null;
  }
}

/** @type {WeakMap<AbortSignal, unknown>} */
const reasons = new WeakMap();

/**
 * @param {AbortSignal} signal
 * @param {unknown} reason
 */
function abort(signal, reason = new DOMException('This operation was aborted', 'AbortError')) {
  if (signal.aborted) return;
  reasons.set(signal, reason);
  const event = new Event('abort');
  signal.onabort?.(event);
  signal.dispatchEvent(event);
}

class AbortSignal extends EventTarget {
  /** @type {((event: unknown) => void) | null} */
  onabort = null;

  /** @returns {boolean} */
  get aborted() {
    return reasons.has(this);
  }

  /** @returns {unknown} */
  get reason() {
    return reasons.get(this);
  }

  throwIfAborted() {
    if (this.aborted) throw this.reason;
  }

  /** @param {unknown} [reason] */
  static abort(reason) {
    const signal = new AbortSignal();
    abort(signal, reason);
    return signal;
  }

  /** @param {number} delay */
  static timeout(delay) {
    const signal = new AbortSignal();
    const message = 'The operation was aborted due to timeout';
    setTimeout(() => abort(signal, new DOMException(message, 'TimeoutError')), delay);
    return signal;
  }

  /** @param {Iterable<AbortSignal>} sources */
  static any(sources) {
    const signal = new AbortSignal();
    for (const source of sources) {
      if (source.aborted) abort(signal, source.reason);
      else source.addEventListener('abort', () => abort(signal, source.reason));
    }
    return signal;
  }
}

class AbortController {
  signal = new AbortSignal();

  /** @param {unknown} [reason] */
  abort(reason) {
    abort(this.signal, reason);
  }
}

export default () => ({ AbortController, AbortSignal, CustomEvent, Event, EventTarget });
