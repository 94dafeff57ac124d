import { untrack } from 'svelte';

/** Whether this was compiled for the client, where state is a proxy. */
export function isClient() {
  const plain = {};
  const proxy = $state(plain);
  return untrack(() => !Object.is(proxy, plain));
}
