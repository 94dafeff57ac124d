<script>
  import './app.css';
  import Progress from '$lib/Progress.svelte';
  import Step from '$lib/Step.svelte';

  let steps = $state([
    { title: 'Make an app', hint: 'lissom new', done: true },
    { title: 'Edit this page, and watch it change', hint: 'src/App.svelte', done: false },
    { title: 'Add a package from npm', hint: 'lissom add', done: false },
    { title: 'Ship it', hint: 'lissom build', done: false },
  ]);

  let left = $derived(steps.filter((step) => !step.done).length);
</script>

<main>
  <header>
    <div>
      <h1>Hello, Lissom</h1>
      <p>
        {#if left === 0}
          All done. The rest is yours.
        {:else}
          Your app is running. {left} {left === 1 ? 'step' : 'steps'} to go.
        {/if}
      </p>
    </div>
    <Progress value={1 - left / steps.length} />
  </header>

  <ul>
    {#each steps as step (step.title)}
      <Step title={step.title} hint={step.hint} bind:done={step.done} />
    {/each}
  </ul>
</main>

<style>
  main {
    width: min(34rem, 100vw - 2rem);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    margin: 0 0.25rem 1.75rem;
  }

  h1 {
    margin: 0;
    font-size: 2.5rem;
    line-height: 1.2;
    letter-spacing: -0.03em;
  }

  p {
    margin: 0.25rem 0 0;
    color: var(--quiet);
  }

  ul {
    margin: 0;
    padding: 0.5rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    background: var(--card);
    box-shadow: 0 1rem 3rem -1.5rem #0f766e66;
    list-style: none;
  }
</style>
