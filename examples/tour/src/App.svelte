<script>
  import Counter from './lib/Counter.svelte';
  import Stop from './lib/Stop.svelte';
  import Tasks from './lib/Tasks.svelte';
</script>

<main>
  <h1>A tour of Lissom</h1>
  <p>Svelte 5, compiled on the JVM.</p>

  <Stop title="State and derived values"><Counter /></Stop>
  <Stop title="Lists, bindings and transitions"><Tasks /></Stop>
</main>

<style>
  :global(:root) {
    color-scheme: light dark;
    --accent: light-dark(#0b6e62, #5fd3c2);
    --line: light-dark(#d9dedd, #343b3a);
    font: 1rem/1.5 system-ui, sans-serif;
  }

  main {
    max-width: 36rem;
    margin: 3rem auto;
    padding: 0 1rem;

    :global(:is(button, input)) {
      padding: 0.4rem 0.8rem;
      border: 1px solid var(--line);
      border-radius: 0.4rem;
      font: inherit;
      accent-color: var(--accent);
    }
  }

  h1 {
    margin: 0;
    color: var(--accent);
  }
</style>
