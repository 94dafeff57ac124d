<script>
  let count = $state(0);
  const square = $derived(count * count);
</script>

<button onclick={() => count++}>Add one</button>
<output>{count} squared is {square}</output>

<style>
  output {
    margin-left: 0.75rem;
  }
</style>
