<script>
  let n = $state(2);
  const square = $derived.async(async () => {
    await Promise.resolve();
    return n * n;
  });
</script>

<button id="square" onclick={() => n++}>{square}</button>
