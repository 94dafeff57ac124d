<script lang="ts">
  import { writable } from 'svelte/store';

  let user = $state({ name: 'Ada', user: 1 });
</script>

{#with user as { name }}
  {name.length}
  {name.toFixed()} <!-- ts2551 -->
{/with}
{#with user.user as user}{user.toFixed()}{/with}
{#with open = false}
  <button onclick={() => (open = true)}>{open === true}</button>
  <button onclick={() => (open = 1)}>x</button> <!-- ts2322 -->
{/with}
{#with draft}<input bind:value={draft} />{draft?.length}{/with}
{#with chosen = null}<button onclick={() => (chosen = user)}>{chosen?.name}</button>{/with}
{#with progress = writable(0)}
  {$progress.toFixed()}
  {$progress.length} <!-- ts2339 -->
{/with}
