// Makes a plugin of a preprocessor for components.

import { Changes, endOf, mappingsOf } from './changes.js';

const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** @param {any} preprocessor */
export function asPlugin(preprocessor) {
  return {
    name: preprocessor.name ?? 'preprocess',
    $from: preprocessor.$from,
    /** @type {(this: { addWatchFile: Function }, content: string, filename: string) => Promise<string | object>} */
    async transform(content, filename) {
      if (!filename.endsWith('.svelte')) return content;
      /** @type {(hook: string, input: object) => Promise<any>} */
      const run = async (hook, input) => {
        const result = await preprocessor[hook]?.({ ...input, filename });
        for (const file of result?.dependencies ?? []) this.addWatchFile(file);
        return result;
      };
      const changes = new Changes(content);
      const markup = await run('markup', { content });
      if (markup?.code !== undefined && markup.code !== content) changes.take(markup);
      for (const tag of ['script', 'style']) {
        changes.take(await inElements(changes.code, tag, (input) => run(tag, input)));
      }
      return { code: changes.code, $steps: changes.steps };
    },
  };
}

/**
 * @param {string} markup
 * @param {string} tag
 * @param {(input: object) => Promise<{ code: string, map?: unknown, attributes?: object } | undefined>} change
 */
async function inElements(markup, tag, change) {
  const element = new RegExp(`<!--[^]*?-->|<${tag}(\\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!/)>([^]*?)</${tag}>`, 'g');
  let [changed, copied] = ['', 0];
  const splices = [];
  for (const { 0: whole, 1: written = '', 2: content, index } of markup.matchAll(element)) {
    if (content === undefined) continue;
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.find(Boolean) ?? true]);
    const result = await change({ content, markup, attributes: Object.fromEntries(pairs) });
    if (result?.code === undefined) continue;
    const given = Object.entries(result.attributes ?? {}).map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${value}"`));
    changed += `${markup.slice(copied, index)}<${tag}${result.attributes ? given.join('') : written}>`;
    copied = index + whole.length - `</${tag}>`.length;
    const [oldStart, oldEnd] = [copied - content.length, copied].map((offset) => endOf(markup.slice(0, offset)));
    splices.push({ start: endOf(changed), end: endOf((changed += result.code)), oldStart, oldEnd, mappings: mappingsOf(result.map) });
  }
  return { code: changed + markup.slice(copied), $steps: splices.length > 0 ? [splices] : [] };
}
