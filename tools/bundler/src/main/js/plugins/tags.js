// Puts the tags that `transformIndexHtml` describes into a page.

/** @typedef {{ tag: string, attrs?: Record<string, unknown>, children?: string | Tag[], injectTo?: string }} Tag */

const VOID = ['base', 'br', 'hr', 'img', 'input', 'link', 'meta', 'source'];

/** Where each place is, and where it is in a page that leaves those tags out. */
const PLACES = {
  'head-prepend': [/(?<=<head(\s[^>]*)?>)/i, /(?<=<html(\s[^>]*)?>)/i, /(?<=<!doctype[^>]*>)/i, /^/],
  head: [/<\/head\s*>/i, /<body[\s>]/i, /(?<=<!doctype[^>]*>)/i, /^/],
  'body-prepend': [/(?<=<body(\s[^>]*)?>)/i, /(?<=<\/head\s*>)/i, /(?<=<!doctype[^>]*>)/i, /^/],
  body: [/<\/body\s*>/i, /<\/html\s*>/i, /$/],
};

/**
 * @param {string} html
 * @param {Tag[]} tags
 */
export function withTags(html, tags) {
  for (const [place, marks] of Object.entries(PLACES)) {
    const text = markup(tags.filter((tag) => (tag.injectTo ?? 'head-prepend') === place));
    const visible = html.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length));
    const at = marks.map((mark) => visible.search(mark)).find((index) => index >= 0);
    html = html.slice(0, at) + text + html.slice(at);
  }
  return html;
}

/**
 * @param {string | Tag[]} [content]
 * @returns {string}
 */
function markup(content = '') {
  if (typeof content === 'string') return content;
  return content
    .map(({ tag, attrs, children }) => {
      const start = `<${tag}${Object.entries(attrs ?? {}).map(attribute).join('')}>`;
      return VOID.includes(tag) ? start : `${start}${markup(children)}</${tag}>`;
    })
    .join('');
}

/** @param {[string, unknown]} entry */
function attribute([name, value]) {
  if (value === false || value == null) return '';
  return value === true ? ` ${name}` : ` ${name}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}
