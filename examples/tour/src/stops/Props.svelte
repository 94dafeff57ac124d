<script>
  let label = $prop('Add one');
  let count = $prop.bindable(0);
  let className = $prop('').as('class');
  let rest = $prop.rest();
</script>

<button class={className} onclick={() => count++} {...rest}>{label}</button>
<output>{count}</output>
