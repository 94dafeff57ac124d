<script module>
  export const csr = false;
</script>

<p>On the server</p>
