<script>
  let level = $state(20);
  let peak = $derived.fn((previous) => Math.max(previous, level), 0);

  let zone = $derived(
    { band: Math.floor(level / 25), enteredAt: level },
    { equal: (a, b) => a.band === b.band },
  );
  let half = $derived.call(() => level / 2);
</script>

<label>Level <input type="range" max="99" bind:value={level} /> {level}</label>
<output>Peak {peak}, half {half}</output>
<p>Entered band {zone.band} at {zone.enteredAt}</p>
