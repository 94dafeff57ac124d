<script lang="ts">
  import type { Action } from 'svelte/action';
  import { flip } from 'svelte/animate';
  import { fade } from 'svelte/transition';

  let text = $state('');
  let width = $state(0);
  let input: HTMLInputElement | undefined = $state();
  let box: DOMRectReadOnly | undefined = $state();
  const swipe: Action<HTMLElement, number, { onswipe?: (event: CustomEvent<number>) => void }> = () => {};
  const turn = (node: Element, params: {}, options: { direction: string }) => ({});
</script>

<input tabIndex="0" maxlength="3" data-x={width} bind:value={text} bind:this={input} oninput={(e) => e.currentTarget.value} />
{input.value}
<svg viewBox="0 0 1 1" {@attach (node) => void node.viewBox}></svg>
<my-element any="thing"></my-element>
<div popover bind:clientWidth={width} bind:contentRect={box} style:top="{width}px" class:wide={width}></div>
<div use:swipe={1} onswipe={(e) => e.detail.toFixed()} transition:turn></div>
<svelte:window bind:innerWidth={width} onkeydown={(e) => e.key} />
<svelte:element this={text} id="a" />
<a
  // @ts-expect-error
  href={1}
  title={1} // ts2322
>x</a>
<div hre="/"></div> <!-- ts2353 -->
<div onswipe={() => {}}></div> <!-- ts2353 -->
<div bind:this={input}></div> <!-- ts2740 -->
<div bind:clientWidth={text}></div> <!-- ts2322 -->
<div bind:contentRect={text}></div> <!-- ts2322 -->
<input type="checkbox" bind:checked={text} /> <!-- ts2322 -->
<input bind:value={() => text, (next) => next.size} /> <!-- ts2339 -->
<div use:swipe={text}></div> <!-- ts2345 -->
<div in:fade={{ duration: text }}></div> <!-- ts2322 -->
<div style:top={input}></div> <!-- ts2345 -->
<div class:missing></div> <!-- ts2304 -->
<div {@attach (node) => void node.href}></div> <!-- ts2339 -->
{#each [1] as n (n)}<p animate:flip={{ delay: text }}></p>{/each} <!-- ts2322 -->
<svelte:boundary>
  {#snippet failed(error, reset)}{reset(error)}{/snippet} <!-- ts2554 -->
</svelte:boundary>
