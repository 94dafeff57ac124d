<script lang="ts">
  import { Stars } from 'raw-kit';
  import Field from '$lib/Field.svelte';
  import Prices from '$lib/Prices.svelte';
  import Title from '$lib/Title.svelte';
  import { Basket } from '$lib/basket.svelte.js';

  let data: { prices: Record<string, number> } = $prop();
  let note = $state('none');
  let echo = $state(0);
  let saving: Promise<string> | string = $state('saved');
  const basket = new Basket();
  const double = $derived.call(() => basket.count * 2);
  const size = $derived({ isLarge: basket.count > 5 }, { equal: (a, b) => a.isLarge === b.isLarge });

  $effect.async(async () => {
    await Promise.resolve();
    echo = basket.count;
  });
  $inspect();
</script>

<header><Title text="Menu" /></header>
<button id="add" onclick={() => (saving = basket.add())}>Add</button>
<Field class="wide" bind:value={note} id="note" />

<main>
  <Prices prices={data.prices} />
  <p>{#each data.prices as :price}{price};{/each}</p>
  <p>{#for name in data.prices}{name};{/for}</p>
  <p>{#for name: price, index in data.prices}{index}.{name}.{price};{/for}</p>
  <p>{#for letter of new Set('aba')}{letter};{/for}</p>
  <p>{#range 1..basket.count as n}{n};{:else}empty{/range}</p>
  <p>{#range 0..=10 as n step 5}{n};{/range}{#range 'a'..<'c' as letter}{letter};{/range}</p>
  <p>{#with basket.count * data.prices.tea as total}total {total}{/with}</p>
  <p>{#with open = false}<button id="open" onclick={() => (open = !open)}>{open}</button>{/with}</p>
  <p>{#switch basket.count}{:case 0}none{:case 1, 2}few{:default}many{/switch}</p>
  <p>{#await saving}saving{:then word}{word}{:finally}!{/await}</p>
  <p>{double} {basket.peak} {size.isLarge} {echo} {note}</p>
  <p><Stars count={basket.count} /></p>
</main>
{@debug data.prices.tea}

<style>
  main {
    color: rgb(0, 0, 200);
  }
</style>
