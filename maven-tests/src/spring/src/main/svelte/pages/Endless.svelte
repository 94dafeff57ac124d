<script>
  for (;;);
</script>
