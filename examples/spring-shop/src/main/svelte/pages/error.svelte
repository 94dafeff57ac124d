<script module>
  export const csr = false;
</script>

<svelte:head><title>{this.error} · Kiln &amp; Clay</title></svelte:head>

<h1>{this.status === 404 ? 'Nothing on this shelf' : 'Something cracked'}</h1>
<p>{this.status} {this.error}</p>
