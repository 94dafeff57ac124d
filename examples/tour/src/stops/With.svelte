<script>
  import { readable } from 'svelte/store';

  const seconds = () =>
    readable(0, (_, update) => {
      const timer = setInterval(() => update((n) => n + 1), 1000);
      return () => clearInterval(timer);
    });
</script>

{#with net = 100}
  <label>Net <input type="number" bind:value={net} /></label>
  {#with { tax: net / 5, gross: net * 1.2 } as { tax, gross }}
    <output>{net} + {tax} = {gross.toFixed(2)}</output>
  {/with}
{/with}

{#with clock = seconds()}<p>Open for {$clock} s</p>{/with}
