// Runs in each page under development: it applies the server's updates, and is `import.meta.hot`.
import { showProblems } from './overlay.js';
import { setCss } from './sheets.js';

/**
 * @typedef {Record<string, unknown>} Namespace
 * @typedef {{ ids: string[], callback: (modules: (Namespace | undefined)[]) => void }} Acceptor
 * @typedef {(data: object) => unknown} Cleanup
 *
 * @typedef {object} Instance What one run of a module has asked for.
 * @property {Acceptor[]} acceptors
 * @property {Cleanup[]} disposers
 * @property {Cleanup[]} pruners
 * @property {[string, (payload: unknown) => void][]} listeners
 * @property {object} data Kept from each run to the next.
 *
 * @typedef {object} Swap A module to run again, and the module that accepts it.
 * @property {string} id
 * @property {string} url
 * @property {string} boundary
 *
 * @typedef {{ type: 'hello', revision: string }
 *   | { type: 'problems', problems: import('./overlay.js').Problem[] }
 *   | { type: 'reload' }
 *   | Update} Message
 *
 * @typedef {object} Update
 * @property {'update'} type
 * @property {string} revision
 * @property {Swap[]} swaps
 * @property {string[]} stale The modules that will run again.
 * @property {string[]} pruned The modules that nothing imports any more.
 * @property {Record<string, string>} styles
 * @property {Record<string, string>} links The new address of each linked style sheet.
 */

const RETRY_MILLIS = 500;

/** The state of the sources that this page has. The server fills it in. */
let revision = '%REVISION%';

/** @type {Map<string, Instance>} */
const instances = new Map();

/** @type {Map<string, HTMLStyleElement>} */
const styles = new Map();
for (const element of document.querySelectorAll('style')) {
  if (element.dataset.lissomId) styles.set(element.dataset.lissomId, element);
}

/** @type {WebSocket} */
let socket;

/** Messages are handled one after the other, though an update waits for its modules. */
let queue = Promise.resolve();

/** Whether an error left the page in a state that no update can build on. */
let isBroken = false;

/**
 * What only the browser could find. It shows while the server knows of no error.
 *
 * @type {import('./overlay.js').Problem[]}
 */
let ownProblems = [];

addEventListener('error', noteFailedStart, { capture: true });
connect();

/** Settles once the server knows of this page, so that a tool can wait before it edits a file. */
export const connected = new Promise((resolve) => socket.addEventListener('message', resolve));

/** @param {Event} event */
function noteFailedStart(event) {
  const isThrown = event instanceof ErrorEvent;
  const isModule = event.target instanceof HTMLScriptElement && event.target.type === 'module';
  if (document.readyState === 'complete' || !(isThrown || isModule)) return;
  isBroken = true;
  // Modules are transformed one by one, so an import of a name that is not exported gets this far.
  if (isThrown && event.error instanceof SyntaxError) {
    // The address of a preloaded module holds its usual one, as the first that it names.
    showThrown(event.error, decodeURI(event.filename.replace(/^.*?\/\/[^/]*\/|\?.*/g, '')));
  }
}

/**
 * @param {unknown} error
 * @param {string} file
 */
function showThrown(error, file) {
  const fix = 'The console has the place, and the stack trace.';
  ownProblems = [{ code: 'module_failed', message: String(error), fix, file }];
  showProblems(ownProblems);
}

function connect() {
  socket = new WebSocket(new URL('updates', import.meta.url).href.replace(/^http/, 'ws'));
  let wasOpen = false;
  socket.onmessage = ({ data }) => {
    wasOpen = true;
    queue = queue.then(() => handle(JSON.parse(data))).catch(console.error);
  };
  socket.onopen = () => emit('vite:ws:connect', { webSocket: socket });
  socket.onclose = ({ currentTarget }) => {
    if (wasOpen) emit('vite:ws:disconnect', { webSocket: currentTarget });
    setTimeout(connect, RETRY_MILLIS);
  };
}

/** @param {Message} message */
async function handle(message) {
  if (message.type === 'problems') {
    for (const err of message.problems) emit('vite:error', { type: 'error', err });
    showProblems(message.problems.length > 0 ? message.problems : ownProblems);
  } else if (message.type === 'update') {
    await update(message);
  } else if (message.type === 'reload' || message.revision !== revision) {
    emit('vite:beforeFullReload', message);
    location.reload();
  }
}

/** @param {Update} message */
async function update(message) {
  if (isBroken) return location.reload();
  emit('vite:beforeUpdate', message);
  revision = message.revision;
  // Taken before anything runs, since a new run replaces what the old one asked for.
  const swaps = message.swaps.flatMap((swap) => {
    const instance = instances.get(swap.boundary);
    const acceptors = instance?.acceptors.filter(({ ids }) => ids.includes(swap.id));
    return acceptors ? [{ ...swap, acceptors }] : [];
  });
  // The source has a call of accept(), but this page never reached it.
  if (swaps.some(({ acceptors }) => acceptors.length === 0)) return location.reload();

  for (const id of [...message.stale, ...message.pruned]) await cleanUp(id, 'disposers');
  for (const [id, css] of Object.entries(message.styles)) {
    if (instances.has(id) || styles.has(id)) setStyle(id, css);
  }
  for (const [id, url] of Object.entries(message.links)) relink(id, url);
  try {
    const modules = await Promise.all(swaps.map(({ url }) => import(url)));
    swaps.forEach(({ id, acceptors }, index) => {
      for (const { ids, callback } of acceptors) {
        callback(ids.map((each) => (each === id ? modules[index] : undefined)));
      }
    });
  } catch (error) {
    isBroken = true;
    showThrown(error, swaps[0].id);
    throw error;
  }
  if (message.pruned.length > 0) emit('vite:beforePrune', { type: 'prune', paths: message.pruned });
  for (const id of message.pruned) {
    await cleanUp(id, 'pruners');
    instances.delete(id);
    styles.get(id)?.remove();
    styles.delete(id);
  }
  emit('vite:afterUpdate', message);
}

/**
 * @param {string} id
 * @param {'disposers' | 'pruners'} kind
 */
async function cleanUp(id, kind) {
  const instance = instances.get(id);
  if (!instance) return;
  for (const callback of instance[kind].splice(0)) await callback(instance.data);
}

/**
 * @param {string} event
 * @param {unknown} payload
 */
function emit(event, payload) {
  for (const { listeners } of instances.values()) {
    for (const [name, listener] of listeners) if (name === event) listener(payload);
  }
}

/**
 * The old sheet stays until the new one has loaded, so that the page never flashes.
 *
 * @param {string} id
 * @param {string} url
 */
function relink(id, url) {
  for (const link of document.querySelectorAll('link')) {
    if (link.dataset.lissomId !== id) continue;
    const next = /** @type {HTMLLinkElement} */ (link.cloneNode());
    delete link.dataset.lissomId;
    next.href = url;
    next.onload = next.onerror = () => link.remove();
    link.after(next);
  }
}

/**
 * Sets a module's CSS. It keeps its place in the cascade from one version to the next.
 *
 * @param {string} id
 * @param {string} css
 */
export function setStyle(id, css) {
  let element = styles.get(id);
  if (!element) {
    if (css === '') return;
    element = document.createElement('style');
    element.dataset.lissomId = id;
    const trusted = /** @type {HTMLElement | null} */ (document.querySelector('[nonce]'));
    element.nonce = trusted?.nonce ?? '';
    styles.set(id, element);
    document.head.append(element);
  }
  setCss(element, css);
}

/**
 * Makes the `import.meta.hot` of one run of a module.
 *
 * @param {string} id
 * @param {Record<string, string>} accepted The id of each import that it accepts, by specifier.
 */
export function createHot(id, accepted) {
  const data = instances.get(id)?.data ?? {};
  /** @type {Instance} */
  const instance = { acceptors: [], disposers: [], pruners: [], listeners: [], data };
  instances.set(id, instance);
  return {
    data,
    /**
     * @param {string | string[] | Function} [what]
     * @param {Function} [callback]
     */
    accept(what, callback) {
      if (Array.isArray(what)) {
        const ids = what.map((specifier) => accepted[specifier]);
        instance.acceptors.push({ ids, callback: (modules) => callback?.(modules) });
      } else if (typeof what === 'string') {
        instance.acceptors.push({ ids: [accepted[what]], callback: ([one]) => callback?.(one) });
      } else {
        instance.acceptors.push({ ids: [id], callback: ([own]) => what?.(own) });
      }
    },
    /** @param {Cleanup} callback */
    dispose(callback) {
      instance.disposers.push(callback);
    },
    /** @param {Cleanup} callback */
    prune(callback) {
      instance.pruners.push(callback);
    },
    decline() {},
    // Only a plugin would listen.
    send() {},
    /** @param {string} [message] */
    invalidate(message) {
      emit('vite:invalidate', { path: id, message });
      if (socket.readyState === WebSocket.OPEN) socket.send(id);
    },
    /**
     * @param {string} event
     * @param {(payload: unknown) => void} listener
     */
    on(event, listener) {
      instance.listeners.push([event, listener]);
    },
    /**
     * @param {string} event
     * @param {(payload: unknown) => void} listener
     */
    off(event, listener) {
      instance.listeners = instance.listeners.filter(
        ([name, each]) => name !== event || each !== listener,
      );
    },
  };
}
