<script>
  let stock = $state({ apples: 4, pears: 2, plums: 0 });
</script>

{#for fruit: count in stock}
  <label>{fruit} <input type="range" max="9" bind:value={stock[fruit]} /> {count}</label>
{/for}

<p>Values {#each stock as :count}<kbd>{count}</kbd>{/each}</p>
<p class="distinct">
  Distinct {#for count of new Set(Object.values(stock))}<kbd>{count}</kbd>{/for}
</p>
