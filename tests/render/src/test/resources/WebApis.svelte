<script>
  import { AsyncLocalStorage } from 'node:async_hooks';
  import { getAbortSignal, hydratable } from 'svelte';
  import { SvelteURL } from 'svelte/reactivity';

  const signal = getAbortSignal();
  const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));
  const storage = new AsyncLocalStorage();
  const hex = (buffer) => Array.from(new Uint8Array(buffer), (byte) => byte.toString(16)).join(' ');

  function thrownBy(action) {
    try {
      action();
    } catch (error) {
      return error.name;
    }
  }

  async function stored(delay) {
    await sleep(delay);
    const inner = await storage.run('inner', () => sleep(1).then(() => storage.getStore()));
    return `${storage.getStore()} ${inner} ${storage.exit(() => storage.getStore())}`;
  }

  async function order() {
    const steps = [];
    setTimeout(() => Promise.resolve().then(() => steps.push('job of the first timer')));
    setTimeout((step) => steps.push(step), 0, 'second timer');
    clearTimeout(setTimeout(() => steps.push('cleared')));
    queueMicrotask(() => steps.push('job'));
    await sleep(20);
    return steps;
  }

  function aborted() {
    const controller = new AbortController();
    const either = AbortSignal.any([controller.signal]);
    const heard = [];
    either.addEventListener('abort', (event) => heard.push(event.type, either.reason));
    controller.abort('why');
    controller.abort('again');
    return [heard, signal.aborted, thrownBy(() => AbortSignal.abort().throwIfAborted())];
  }

  function cloned() {
    const cycle = { map: new Map([[1n, new Date(0)]]), pattern: /a/g };
    cycle.self = cycle;
    const copy = structuredClone(cycle);
    return [copy !== cycle, copy.self === copy, copy.map.get(1n), String(copy.pattern)];
  }

  const url = new SvelteURL('../é b?x=1 2#h', 'https://bücher.example:443/a/b/');
  url.searchParams.append('y', '&ü');

  const answers = [
    url.href,
    thrownBy(() => new URL('nowhere')),
    [...new URLSearchParams('a=%E2%82%AC&b=+')],
    hex(new TextEncoder().encode('é😀\ud800')),
    new TextDecoder().decode(Uint8Array.of(0xc3, 0xa9, 0xff)),
    [btoa('hé'), atob('aOk='), thrownBy(() => btoa('€'))],
    ['é'.normalize('NFD').length, 'i'.toLocaleUpperCase('tr'), 'ß𐐨ა'.toUpperCase(), '𐐀ΑΣ'.toLowerCase()],
    aborted(),
    cloned(),
    hex(await crypto.subtle.digest('SHA-256', new TextEncoder().encode('é'))),
    await order(),
    await Promise.all([storage.run('slow', stored, 10), storage.run('quick', stored, 1)]),
    await hydratable('key', async () => ({ text: '<\/script>é', when: new Date(0) })),
  ];
</script>

{#each answers as answer}<p>{JSON.stringify(answer)}</p>{/each}
