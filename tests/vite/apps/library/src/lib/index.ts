export { default as Pager } from './parts/Pager.svelte';
export { default as Plain } from './Plain.svelte';
export { Peak } from './peak.svelte.js';
export { halve } from './parts/halve.svelte.js';
