<script lang="ts">
  import { mount, type Component, type ComponentProps } from 'svelte';
  import Documented from './Documented.svelte';
  import Gone from './Gone.svelte'; // ts2307
  import List, { empty, type ListProps } from './List.svelte';
  import Loose from './Loose.svelte';

  const items = [{ id: 1, name: 'a' }];
  let list: List<(typeof items)[0]> | undefined = $state();
  let chosen = $state(items[0]);
  let loose: Loose;
  const extra: ListProps = { dense: 'yes' }; // ts2322
  const props: ComponentProps<typeof Documented> = { name: 1 }; // ts2322
  const all: ComponentProps<List<(typeof items)[0]>>['items'] = items;
  const Any: Component<{ name: string }> = Documented;
  mount(Documented, { target: document.body, props: { name: 'a' } });
  mount(Documented, { target: document.body }); // ts2345
</script>

<List {items} bind:this={list} bind:chosen --gap="1px">
  {#snippet row(item)}
    {item.name}
    {item.age} <!-- ts2339 -->
  {/snippet}
  {@render row(items[0])}
</List>
<List {items} /> <!-- ts2741 -->
{list?.first().name}
{list?.first().age} <!-- ts2339 -->
{@render empty('none')}
<Documented name="a">Text</Documented>
<Documented name /> <!-- ts2322 -->
<Any name="a {chosen.age}" /> <!-- ts2339 -->
<Loose label bind:this={loose} />
<Loose label size="1" /> <!-- ts2322 -->
<Loose label>Text</Loose> <!-- ts2353 -->
<Gone />
<Undeclared /> <!-- ts2304 -->
