<script>
  let stars = $state(3);
</script>

<div class="row">
  {#range 1..5 as n}
    <button class={{ on: n <= stars }} onclick={() => (stars = n)}>{n}</button>
  {/range}
</div>
<p>{#range stars}★{/range}</p>
<p>{#range 0..=100 as n step 100 / stars}<kbd>{Math.round(n)}</kbd>{/range}</p>
<p>{#range 'a'..'f' as letter}<kbd>{letter}</kbd>{/range}</p>
