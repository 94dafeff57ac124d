<script>
  let point = $state({ x: 0, y: 0 });
  let distance = $derived(Math.hypot(point.x, point.y));
  let pausing = $state(false);

  // In development, logs all of the above on each change.
  $inspect();
</script>

<div class="row">
  <button onclick={() => (point.x += 3)}>Right</button>
  <button onclick={() => (point.y += 4)}>Up</button>
</div>
<output>{distance.toFixed(1)} from home</output>
<label><input type="checkbox" bind:checked={pausing} /> Pause in the debugger</label>
{#if pausing}{@debug point.x, distance * 2}{/if}
