<script>
  let load = $prop();
  const text = $derived.async(async () => load());
</script>

<p>{text}</p>
