<script module>
  export const ssr = false;
</script>

<p>In the browser: {window.innerWidth} {Object.keys(this)}</p>
