<script>
  import Row from './Row.svelte';

  let { title, products } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>

<h1>{title}</h1>
<table>
  <thead><tr><th>Name</th><th>Price</th><th>Stock</th><th>Tags</th></tr></thead>
  <tbody>
    {#each products as product (product.id)}
      <Row {product} />
    {/each}
  </tbody>
</table>
