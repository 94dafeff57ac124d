<script>
  let { label, size = 1 } = $props();
  label.is.not.checked(size.length);
</script>
