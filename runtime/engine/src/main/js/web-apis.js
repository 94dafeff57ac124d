// Most scripts use none of these, so each script of `apis/` is loaded when a global of it is read.

/** Each script, with the globals that it defines. */
const SCRIPTS = {
  base64: ['atob', 'btoa'],
  clone: ['structuredClone'],
  crypto: ['crypto'],
  encoding: ['TextDecoder', 'TextEncoder'],
  events: ['AbortController', 'AbortSignal', 'CustomEvent', 'Event', 'EventTarget'],
  exception: ['DOMException'],
  url: ['URL', 'URLSearchParams'],
};

const globals = /** @type {Record<string, unknown>} */ (globalThis);

// Under another name, it evaluates in the global scope.
const evaluate = eval;

/** @param {import('./realm.js').Ask} ask */
export function defineWebApis(ask) {
  for (const [script, names] of Object.entries(SCRIPTS)) {
    const unloaded = new Set(names);
    const load = () => {
      // The packages look for a native version first, and must find none.
      for (const name of unloaded) delete globals[name];
      const apis = evaluate(ask('source', script, ''))(ask);
      for (const name of unloaded) globals[name] = apis[name];
    };
    for (const name of names) {
      Object.defineProperty(globals, name, {
        configurable: true,
        get() {
          load();
          return globals[name];
        },
        set(value) {
          unloaded.delete(name);
          delete globals[name];
          globals[name] = value;
        },
      });
    }
  }
}
