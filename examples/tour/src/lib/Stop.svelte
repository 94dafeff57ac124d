<script>
  import Source from './Source.svelte';

  let { id, title, summary, Demo, source, props = {} } = $props();
</script>

<section {id}>
  <h2>{title}</h2>
  <p>{summary}</p>
  <div class="card">
    <div class="demo">
      <svelte:boundary>
        <Demo {...props} />
        {#snippet pending()}<p>Loading…</p>{/snippet}
      </svelte:boundary>
    </div>
    <Source text={source} />
  </div>
</section>

<style>
  section {
    padding-top: 2.5rem;
  }

  h2 {
    margin: 0;
    font: 600 1.35rem var(--mono);
    color: var(--accent);
  }

  section > p {
    margin: 0.25rem 0 1rem;
    color: var(--muted);
  }

  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.1fr);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.75rem;
    background: var(--card);
  }

  .demo {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    justify-content: center;
    gap: 0.9rem;
    padding: 1.75rem;
  }

  @media (width < 52rem) {
    .card {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
