<script lang="ts">
  import '$lib/app.css';
  import { getContext, type Snippet } from 'svelte';

  let children: Snippet = $prop();
  let notice: string | undefined = $prop();

  const { base } = getContext<{ base: string }>('lissom');
</script>

<header>
  <a class="brand" href={base}>Kiln &amp; Clay</a>
  <a class="button" href="{base}products/new">Add a piece</a>
</header>

<main>
  {#if notice}<p role="status">{notice}</p>{/if}
  {@render children()}
</main>

<footer>Thrown by hand, rendered on the JVM.</footer>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 1.1rem 0;
    border-bottom: 1px solid var(--line);
  }

  .brand {
    font: 1.5rem var(--serif);
    text-decoration: none;
  }

  main {
    padding: 2rem 0;
  }

  [role='status'] {
    margin: 0 0 1.5rem;
    padding: 0.75rem 1rem;
    border-radius: 0.5rem;
    background: #e3ecdc;
  }

  footer {
    padding: 1.25rem 0;
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.875rem;
  }
</style>
