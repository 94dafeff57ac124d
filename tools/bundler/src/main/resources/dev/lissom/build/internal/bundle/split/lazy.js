// Stands for `import()` in a chunk whose lazy modules have style sheets. It shares the chunk's
// scope, where a module may have declared any name, so it reaches the browser through `globalThis`.

/**
 * Runs a chunk once its style sheets apply, and fetches it meanwhile.
 *
 * @param {string} chunk
 * @param {string[]} needs The style sheets in their order, and the scripts.
 */
export async function load(chunk, needs) {
  const { document, Error, Event, Promise, URL } = globalThis;

  /** @param {string} file */
  function link(file) {
    const { href } = new URL(file, import.meta.url);
    /** @type {HTMLLinkElement & { lissomLoaded?: Promise<unknown> } | undefined} */
    let element = [...document.querySelectorAll('link')].find(
      (other) => other.href === href && /^(stylesheet|modulepreload)$/.test(other.rel),
    );
    if (!element) {
      const added = (element = document.createElement('link'));
      const trusted = /** @type {HTMLElement | null} */ (document.querySelector('[nonce]'));
      added.rel = file.endsWith('.css') ? 'stylesheet' : 'modulepreload';
      added.href = href;
      added.nonce = trusted?.nonce ?? '';
      if (added.rel === 'stylesheet') {
        element.lissomLoaded = new Promise((resolve, reject) => {
          added.onload = resolve;
          added.onerror = () => {
            added.remove();
            reject(new Error(`Cannot load ${href}`));
          };
        });
      }
      document.head.append(added);
    }
    return element.lissomLoaded;
  }

  try {
    await Promise.all(needs.map(link));
    return await import(chunk);
  } catch (payload) {
    const event = Object.assign(new Event('vite:preloadError', { cancelable: true }), { payload });
    if (globalThis.dispatchEvent(event)) throw payload;
  }
}
