<script>
  let children = $prop();
  let isHydrated = $state(false);
  $effect(() => {
    isHydrated = true;
  });
</script>

<h1 data-hydrated={isHydrated}>%BRAND%</h1>
<a href="/later">Later</a>
{@render children()}
