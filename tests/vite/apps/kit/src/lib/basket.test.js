import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Title from './Title.svelte';
import { Basket } from './basket.svelte.js';

test('a module and a component run on the server', async () => {
  expect(new Basket().peak).toBe(5);
  expect((await render(Title, { props: { text: 'Tea' } })).body).toContain('>Tea</h2>');
});
