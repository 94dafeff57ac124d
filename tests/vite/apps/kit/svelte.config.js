import adapter from '@sveltejs/adapter-static';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

const brand = { name: 'brand', markup: ({ content }) => ({ code: content.replace('%BRAND%', 'Teapots') }) };

export default {
  preprocess: [brand, vitePreprocess()],
  compilerOptions: { experimental: { async: true } },
  kit: { adapter: adapter() },
};
