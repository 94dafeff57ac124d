import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

export default {
  preprocess: vitePreprocess({ script: true }),
  compilerOptions: {
    cssHash: ({ name, filename, css, hash }) => `${name}-${hash(filename)}-${hash(css)}`,
    css: ({ filename }) => (filename.endsWith('Badge.svelte') ? 'injected' : 'external'),
    runes: ({ filename }) => (filename.includes('node_modules') ? undefined : true),
    warningFilter: ({ code }) => code !== 'a11y_autofocus',
  },
  vitePlugin: {
    dynamicCompileOptions: ({ filename }) => ({ preserveWhitespace: filename.endsWith('Badge.svelte') }),
  },
  onwarn(warning, warn) {
    const { code, filename, start, end } = warning;
    console.log(`warned: ${code} ${filename} ${start.line}:${start.column}-${end.line}:${end.column}`);
    if (code === 'a11y_missing_attribute') warn(warning);
  },
};
