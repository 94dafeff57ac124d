<script>
  import { Pager, Peak, Plain, halve } from 'pager';

  const peak = new Peak();
  const half = halve(() => peak.current);
</script>

<Pager pages={3} bind:current={peak.current} class="top" />
<Plain text="{peak.highest} {half()}" />
