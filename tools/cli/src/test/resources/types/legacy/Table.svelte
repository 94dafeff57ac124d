<script lang="ts">
  import { createEventDispatcher } from 'svelte';

  type Row = $$Generic<{ id: number }>;
  export let rows: Row[];
  export let dense = false;
  let className = '';
  export { className as class };
  export const version = 1;
  export function reset() {}
  const dispatch = createEventDispatcher<{ pick: Row }>();

  $: half = count / 2;
  $: count = rows.length;
  $: ({ length } = className);
  $: if (dense === true) half.trim(); // ts2339
  $: length.trim(); // ts2339
</script>

{#each rows as row}
  <button on:click={() => dispatch('pick', row)} on:click={() => (row = row)} on:focus><slot {row} /></button>
{/each}
<button on:click={() => dispatch('drop')}>x</button> <!-- ts2345 -->
{#if $$slots.foot}<slot name="foot" {count} />{/if}
{$$slots.head} <!-- ts2339 -->
