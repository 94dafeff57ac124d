import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { lissomPreprocess } from 'vite-plugin-lissom';

export default { preprocess: [vitePreprocess(), lissomPreprocess()] };
