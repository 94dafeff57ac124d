<script lang="ts">
  let pages: number = $prop();
  let current = $prop.bindable(1);
  let className = $prop('').as('class');
</script>

<nav class={className}>
  {#range 1..pages as page}
    <button onclick={() => (current = page)}>{#switch page}{:case current}[{page}]{:default}{page}{/switch}</button>
  {/range}
</nav>
