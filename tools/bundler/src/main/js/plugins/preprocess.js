// Makes a plugin of a preprocessor for components.

const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** @param {any} preprocessor */
export function asPlugin(preprocessor) {
  return {
    name: preprocessor.name ?? 'preprocess',
    $from: preprocessor.$from,
    /** @type {(this: { addWatchFile: Function }, content: string, filename: string) => Promise<string>} */
    async transform(content, filename) {
      if (!filename.endsWith('.svelte')) return content;
      /** @type {(hook: string, input: object) => Promise<any>} */
      const run = async (hook, input) => {
        const result = await preprocessor[hook]?.({ ...input, filename });
        for (const file of result?.dependencies ?? []) this.addWatchFile(file);
        return result;
      };
      let markup = (await run('markup', { content }))?.code ?? content;
      for (const tag of ['script', 'style']) {
        markup = await inElements(markup, tag, (input) => run(tag, input));
      }
      return markup;
    },
  };
}

/**
 * @param {string} markup
 * @param {string} tag
 * @param {(input: object) => Promise<{ code: string, attributes?: object } | undefined>} change
 */
async function inElements(markup, tag, change) {
  const element = new RegExp(`<!--[^]*?-->|<${tag}(\\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!/)>([^]*?)</${tag}>`, 'g');
  let [changed, copied] = ['', 0];
  for (const { 0: whole, 1: written = '', 2: content, index } of markup.matchAll(element)) {
    if (content === undefined) continue;
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.find(Boolean) ?? true]);
    const result = await change({ content, markup, attributes: Object.fromEntries(pairs) });
    if (!result) continue;
    const given = Object.entries(result.attributes ?? {}).map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${value}"`));
    changed += `${markup.slice(copied, index)}<${tag}${result.attributes ? given.join('') : written}>${result.code}</${tag}>`;
    copied = index + whole.length;
  }
  return changed + markup.slice(copied);
}
