<script lang="ts">
  import type { Product } from '$java/com.example.shop';
  import Pot from './Pot.svelte';

  let product: Omit<Product, 'id'> = $prop();
</script>

<article>
  <Pot shape={product.shape} glaze={product.glaze} />
  <h2>{product.name}</h2>
  <span>€{Number(product.price).toFixed(2)}</span>
  <small class={{ scarce: product.stock <= 3 }}>
    {#if product.stock === 0}Sold out{:else if product.stock <= 3}Only {product.stock} left{:else}In stock{/if}
  </small>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: 1fr auto;
    column-gap: 0.5rem;
    align-items: baseline;
  }

  article > :global(svg) {
    grid-column: 1 / -1;
    margin-bottom: 0.6rem;
  }

  h2 {
    margin: 0;
    font: 1.2rem var(--serif);
    overflow-wrap: anywhere;
  }

  small {
    color: var(--muted);
  }

  .scarce {
    color: var(--accent);
  }
</style>
