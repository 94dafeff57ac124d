<script>
  // @ts-check
  const stock = { tea: { left: 2 } };
</script>

{#each stock as name:{ left }, index (name)}
  {name.length + left + index}
  {left.length} <!-- ts2339 -->
{/each}
