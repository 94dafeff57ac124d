<script>
  import logo from '$lib/logo.svg';

  let { children } = $props();
</script>

<img src={logo} alt="The catalog" />
<main>{@render children()}</main>

<style>
  main {
    margin: auto;
  }
</style>
