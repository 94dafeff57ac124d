// @vitest-environment happy-dom
/* global document */
import { flushSync, mount } from 'svelte';
import { expect, test } from 'vitest';
import App from './App.svelte';

test('counts', () => {
  mount(App, { target: document.body });
  document.querySelector('button').click();
  flushSync();
  expect(document.querySelector('button').textContent).toBe('1;2;');
});
