<script lang="ts">
  import type { ComponentEvents, ComponentProps } from 'svelte';
  import Strict from './Strict.svelte';
  import Table from './Table.svelte';

  const rows = [{ id: 1, name: 'a' }];
  let strict: Strict;
  let dense = false;
  const props: ComponentProps<Strict> = { href: 1 }; // ts2322
  const go = (event: ComponentEvents<Strict>['go']) => event.detail.trim();
  new Table({ target: document.body, props: { rows } }).reset();
</script>

<Table {rows} class="a" bind:dense on:pick={(e) => e.detail.name} on:focus={(e) => e.relatedTarget} let:row>
  {row.name}
  {row.age} <!-- ts2339 -->
  <p slot="foot" let:count={total}>
    {total.toFixed()}
    {total.trim()} <!-- ts2339 -->
  </p>
  <p slot="head">x</p> <!-- ts7053 -->
</Table>
<Table /> <!-- ts2322 -->
<Table {rows} dense="yes" /> <!-- ts2322 -->
<Table {rows} on:pick={(e) => e.detail.age} /> <!-- ts2339 -->
<Table {rows} on:focus={(e) => e.key} /> <!-- ts2339 -->
<Strict href="/" on:go={go} bind:this={strict} let:active>{active.valueOf()}</Strict>
<Strict href="/" on:stop={() => {}} /> <!-- ts2345 -->
<svelte:component this={Strict} href={1} /> <!-- ts2322 -->
