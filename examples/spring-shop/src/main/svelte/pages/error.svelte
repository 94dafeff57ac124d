<script module lang="ts">
  export const csr = false;
</script>

<script lang="ts">
  let status: number = $prop();
  let error: string = $prop();
</script>

<svelte:head><title>{error} · Kiln &amp; Clay</title></svelte:head>

<h1>{status === 404 ? 'Nothing on this shelf' : 'Something cracked'}</h1>
<p>{status} {error}</p>
