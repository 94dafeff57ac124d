<script>
  let { product } = $props();
</script>

<tr class:sold-out={product.stock === 0}>
  <td><a href="/products/{product.id}">{product.name}</a></td>
  <td>{product.price.toFixed(2)}</td>
  <td>{#if product.stock > 0}{product.stock} left{:else}Sold out{/if}</td>
  <td>{#each product.tags as tag}<span>{tag}</span>{/each}</td>
</tr>

<style>
  .sold-out {
    opacity: 0.5;
  }
</style>
