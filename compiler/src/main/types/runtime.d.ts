// Svelte publishes no types for the runtime that compiled code calls.
declare module 'svelte/internal/client';
declare module 'svelte/internal/server';
