// The server makes a plain script of this, which ends in a call with a page's modules.

/**
 * Maps each module's address to its text, so that importing it needs no request. Where the browser
 * refuses the map, it fetches the modules as usual.
 *
 * @param {string} mark Stands for this server's origin in the texts.
 * @param {Record<string, string>} modules
 */
export function preload(mark, modules) {
  /** @type {Record<string, string>} */
  const imports = {};
  for (const [path, code] of Object.entries(modules)) {
    const url = location.origin + path;
    const text = `${code.replaceAll(mark, location.origin)}//# sourceURL=${url}`;
    imports[url] = `data:text/javascript;url="${url}",${encodeURI(text).replaceAll('#', '%23')}`;
  }
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports });
  document.currentScript?.after(map);
  // The map has taken effect, and its text would only weigh on whatever reads the page.
  map.remove();
}
