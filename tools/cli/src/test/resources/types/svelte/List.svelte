<script lang="ts" module>
  export { empty };
  export type ListProps = Extra;
</script>

<script lang="ts" generics="T extends Item, const K extends keyof T = 'id'">
  import type { Snippet } from 'svelte';

  interface Item { id: number }
  interface Extra { dense?: boolean }
  interface Props extends Extra { items: T[]; by?: K; row: Snippet<[T]>; chosen?: T; children?: Snippet }
  let { items, row, dense = 1, chosen = $bindable() }: Props = $props(); // ts2322

  export function first(): T {
    return items[0];
  }
</script>

{#snippet empty(text: string)}{text}{/snippet}
{#each items as item (item.id)}
  {@render row(item)}
  {@render row(item.id)} <!-- ts2345 -->
{/each}
{@render empty(1)} <!-- ts2345 -->
{@render first()} <!-- ts2345 -->
