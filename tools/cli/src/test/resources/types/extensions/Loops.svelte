<script lang="ts">
  let prices = $state({ tea: 2, cake: 3 });
  let names = new Map<string, { age: number }>();
  let maybe = $state<Record<string, Date> | null>(null);
  let tree = { tree: [1] };
</script>

{#for [name, person], index (name) of names}
  {name.length + person.age + index}
  {person.aeg} <!-- ts2339 -->
  {index.length} <!-- ts2339 -->
{:else}
  {person} <!-- ts2304 -->
{/for}
{#for key in prices}
  {prices[key].toFixed()}
  {key.toFixed()} <!-- ts2551 -->
{/for}
{#for key: price in prices}
  {key.length + price}
  {price.length} <!-- ts2339 -->
{/for}
{#for key: date in maybe}{key}{date.getTime()}{/for}
{#for key: n in [1, 2]}{key.length + n.toFixed()}{/for}
{#each prices as :price}
  {price.toFixed()}
  {price.length} <!-- ts2339 -->
{/each}
{#for tree of tree.tree}{tree.toFixed()}{/for}
{#for n of 5}{/for} <!-- ts2345 -->
