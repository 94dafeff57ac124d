// Between paths and `file:` URLs. It does without the class URL, which is slow to load.

/** @param {string} path an absolute one */
export function toFileUrl(path) {
  const encoded = encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  return `file://${path.startsWith('/') ? '' : '/'}${encoded}`;
}

/** @param {unknown} place a path, or a URL as text or as an object */
export function toPath(place) {
  const text = String(place);
  if (!text.startsWith('file:')) return text;
  const path = decodeURIComponent(text.replace(/^file:(\/\/[^/]*)?|[?#].*$/g, ''));
  return path.replace(/^\/(?=[A-Za-z]:)/, '');
}
