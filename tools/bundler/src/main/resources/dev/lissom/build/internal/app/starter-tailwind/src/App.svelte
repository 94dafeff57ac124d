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

<main class="w-136 max-w-[calc(100vw-2rem)]">
  <header class="mx-1 mb-7 flex items-center justify-between gap-4">
    <div>
      <h1 class="text-4xl font-bold tracking-tight">Hello, Lissom</h1>
      <p class="mt-1 text-quiet">
        {#if left === 0}
          All done. The rest is yours.
        {:else}
          Your app is running. {left} {left === 1 ? 'step' : 'steps'} to go.
        {/if}
      </p>
    </div>
    <Progress value={1 - left / steps.length} />
  </header>

  <ul class="rounded-2xl border border-line bg-card p-2 shadow-xl shadow-teal-700/10">
    {#each steps as step (step.title)}
      <Step title={step.title} hint={step.hint} bind:done={step.done} />
    {/each}
  </ul>
</main>
