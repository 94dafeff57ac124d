<script>
  import { wait } from '../lib/wait.js';

  const trees = ['alder', 'ash', 'beech', 'birch', 'larch', 'willow'];
  let query = $state('');
  /** @type {string[]} */
  let hits = $state([]);

  // Each keystroke cancels the run before it, at its await.
  $effect.async(async () => {
    const text = query.toLowerCase();
    await wait();
    hits = trees.filter((tree) => tree.includes(text));
  });
</script>

<label>Tree <input bind:value={query} /></label>
<p>{#for hit of hits}<kbd>{hit}</kbd>{:else}No such tree{/for}</p>
