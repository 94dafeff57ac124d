<script lang="ts">
  import type { Product } from '$java/com.example';
  import { label } from '$lib/label';
  import { group } from 'd3-array';
  import { marked } from 'marked';

  let { products }: { products: Product[] } = $props();
</script>

{#each group(products, (product) => product.kind) as [kind, members] (kind)}
  <h2>{kind}</h2>
  {#each members as product (product.id)}
    <p>{@html marked.parseInline(label(product))}</p>
  {/each}
{/each}
