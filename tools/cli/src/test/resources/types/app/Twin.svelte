<script lang="ts">
  import { shared } from './Twin.svelte.js';
  import Self from './Twin.svelte';

  let { depth }: { depth: number } = $props();
</script>

{shared.count.trim()} <!-- ts2339 -->
{#if depth}<Self depth="0" />{/if} <!-- ts2322 -->
