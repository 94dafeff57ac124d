<script lang="ts">
  import type { Product } from '$java/com.example.shop';
  import Card from '$lib/Card.svelte';
  import { labels } from '$lib/shapes';
  import { flip } from 'svelte/animate';

  let { products, page, pages }: { products: Product[]; page: number; pages: number } = $props();
</script>

<svelte:head><title>Kiln &amp; Clay</title></svelte:head>

{#with chosen = ''}
  <div class="heading">
    <h1>Fresh from the kiln</h1>
    <div role="group" aria-label="Filter this page by shape">
      {#for shape: label in { '': 'All', ...labels }}
        <button aria-pressed={chosen === shape} onclick={() => (chosen = shape)}>{label}</button>
      {/for}
    </div>
  </div>

  <ul>
    {#each products.filter(({ shape }) => !chosen || shape === chosen) as product (product.id)}
      <li animate:flip={{ duration: 200 }}><Card {product} /></li>
    {:else}
      <li>None on this page.</li>
    {/each}
  </ul>
{/with}

<nav aria-label="Pages">
  {#range 1..pages as n}
    <a href="?page={n}" aria-current={n === page ? 'page' : undefined}>{n}</a>
  {/range}
</nav>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem;
    align-items: center;
    justify-content: space-between;
  }

  [role='group'],
  nav {
    display: flex;
    gap: 0.4rem;
    justify-content: center;
  }

  button,
  a {
    padding: 0.3rem 0.85rem;
    border: 1px solid var(--line);
    border-radius: 2rem;
    color: inherit;
    background: none;
    text-decoration: none;
    cursor: pointer;
  }

  [aria-pressed='true'],
  [aria-current] {
    border-color: var(--ink);
    color: white;
    background: var(--ink);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
    gap: 1.75rem 1.5rem;
    margin: 1.75rem 0;
    padding: 0;
    list-style: none;
  }

  @media (scripting: none) {
    [role='group'] {
      display: none;
    }
  }
</style>
