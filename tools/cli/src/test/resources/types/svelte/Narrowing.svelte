<script lang="ts">
  import { readable } from 'svelte/store';

  type Shape = { kind: 'dot'; size: undefined } | { kind: 'box'; size: number };
  let { user, shapes }: { user?: { name: string }; shapes: Shape[] } = $props();
  const clock = readable(new Date());
  const plain = 1;
  const later = await Promise.resolve(1);
</script>

{#if user}
  {user.name}
  {@const size = user.name.length as number}
  {size.trim()} <!-- ts2339 -->
{:else if (shapes as unknown as string).trim()}
  {user.name} <!-- ts18048 -->
{/if}
{#each shapes as { kind, size }}{#if kind === 'box'}{size.toFixed()}{/if}{/each}
{#each shapes as Shape[] as shape}{shape.kind}{/each}
{#each { length: 2 }, index}{index.toFixed()}{/each}
{#key user!.name}{later.toFixed()}{(await later).toFixed()}{/key}
{$clock.getTime()}
{$clock.time} <!-- ts2339 -->
{$plain} <!-- ts2769 -->
{@html user.name} <!-- ts18048 -->
{'😀' + nothing} <!-- ts2304 -->
