import { sveltekit } from '@sveltejs/kit/vite';
import { lissom } from 'vite-plugin-lissom';

export default {
  plugins: [lissom(), sveltekit()],
  build: { sourcemap: true },
};
