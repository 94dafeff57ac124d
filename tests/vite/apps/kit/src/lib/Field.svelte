<script>
  let value = $prop.bindable('');
  let className = $prop('').as('class');
  let rest = $prop.rest();
  $inspect(value).debug();
</script>

<input bind:value class={className} {...rest} />
