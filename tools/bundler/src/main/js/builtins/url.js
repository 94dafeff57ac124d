import { toFileUrl, toPath } from 'lissom:host';
import { resolve } from 'node:path';

/**
 * Node's old parser, which also takes a URL that has no scheme.
 *
 * @param {string} text
 */
function parse(text) {
  const [, protocol, host, pathname, search, hash] =
    /^([a-z][\w+.-]*:)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is.exec(text) ?? [];
  const [, hostname, port] = /([^@]*?)(?::(\d+))?$/.exec(host ?? '') ?? [];
  const parts = { protocol, host, hostname, port, pathname, search, query: search?.slice(1), hash };
  const found = Object.entries(parts).map(([name, part]) => [name, part || null]);
  return { ...Object.fromEntries(found), path: pathname + (search ?? ''), href: text };
}

export default {
  // These load their code when they are first read.
  get URL() {
    return URL;
  },
  get URLSearchParams() {
    return URLSearchParams;
  },
  parse,
  fileURLToPath: toPath,
  pathToFileURL: (/** @type {string} */ path) => new URL(toFileUrl(resolve(path) + (/.\/$/.test(path) ? '/' : ''))),
};
