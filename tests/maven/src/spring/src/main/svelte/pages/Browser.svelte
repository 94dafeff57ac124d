<script module>
  export const ssr = false;
</script>

<p>In the browser: {window.innerWidth}</p>
