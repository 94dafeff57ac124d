<script lang="ts">
  const promise = Promise.resolve(1);
</script>

{#await promise}
  Wait
{:then value}
  {value.toFixed()}
  {value.length} <!-- ts2339 -->
{:catch error}
  {error.message}
{:finally}
  {promise}
  {value} <!-- ts2304 -->
{/await}
