<script>
  import { Best } from './best.svelte.js';

  let count = $prop(0);
  const best = new Best(() => count);
</script>

<b>{#range best.value}*{/range}/</b>

<style>
  b {
    color: rgb(0, 100, 0);
  }
</style>
