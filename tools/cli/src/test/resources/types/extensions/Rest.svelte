<script lang="ts" generics="T">
  import type { HTMLAnchorAttributes } from 'svelte/elements';

  let item: T = $prop();
  let show: (item: T) => string | undefined = $prop();
  let other: T | undefined = $prop();
  let rest: HTMLAnchorAttributes = $prop.rest();
</script>

<a {...rest}>{show(other ?? item)}</a>
