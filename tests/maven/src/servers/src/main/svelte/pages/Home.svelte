<script>
  let { depth } = $props();
  const descend = (levels) => (levels > 0 ? descend(levels - 1) + 1 : 0);
</script>

<p>{descend(depth).toLocaleString('de')} levels</p>
