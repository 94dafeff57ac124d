<script lang="ts">
  let pages: number | undefined = $state();
  let word = $state('');
</script>

{#range 1..pages step 2 as n, index}
  {n.toFixed() + index.toFixed()}
  {n.length} <!-- ts2339 -->
{/range}
{#range 'a'..'e' as letter}
  {letter.toUpperCase()}
  {letter * 2} <!-- ts2362 -->
{/range}
{#range 3}x{/range}
{#range pages as pages}{pages.toFixed()}{/range}
{#range 1..word as n}{n}{/range} <!-- ts2345 -->
{#range 1..5 step word as n}{n}{/range} <!-- ts2345 -->
