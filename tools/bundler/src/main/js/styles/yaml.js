// For PostCSS's config. It is a script of its own, since few need it.

export { parse } from 'yaml';
