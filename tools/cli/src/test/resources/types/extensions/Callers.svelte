<script lang="ts">
  import Field from './Field.svelte';
  import Forward from './Forward.svelte';
  import Rest from './Rest.svelte';

  let text = $state('');
</script>

<Field title="a" count={1} />
<Field title="a" count={1} size={2} hint="h" tone="loud" class="c" data-id={3} bind:value={text} />
<Field count={1} /> <!-- ts2741 -->
<Field
  title="a"
  count={1}
  size="big" // ts2322
  tone="shy" // ts2322
  class={1} // ts2322
/>
<Field title="a" count={1} className="c" /> <!-- ts2353 -->
<Field bind:title={text} count={1} /> <!-- ts2345 -->
<Rest item={1} show={(n) => n.toFixed()} href="/" />
<Rest item={1} show={(n) => n.trim()} /> <!-- ts2339 -->
<Rest item={1} show={String} href={1} /> <!-- ts2322 -->
<Rest item={1} /> <!-- ts2322 -->
<Forward type="text" />
