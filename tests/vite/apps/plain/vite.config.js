import { svelte } from '@sveltejs/vite-plugin-svelte';

const lissom = process.env.WITHOUT_LISSOM ? [] : (await import('vite-plugin-lissom')).lissom({ eject: Boolean(process.env.EJECT) });

export default {
  plugins: [lissom, svelte({ compilerOptions: { discloseVersion: false } })],
  build: { sourcemap: true },
  resolve: process.env.VITEST ? { conditions: ['browser'] } : undefined,
};
