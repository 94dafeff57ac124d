<script>
  // @ts-check
  /** @import { Snippet } from 'svelte' */

  /** @typedef {{ name: string, children?: Snippet }} Props */

  /** @type {Props} */
  let { name, children } = $props();
</script>

{@render children?.()}
{@render children()} <!-- ts2722 -->
{name.nmae} <!-- ts2339 -->
{/** @type {any} */ (name).nmae}
