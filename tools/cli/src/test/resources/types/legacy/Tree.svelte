<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type Tree from './Tree.svelte';

  type Branch = { branches: Branch[] };
  export let branches: Branch[];
  export let icon: ConstructorOfATypedSvelteComponent | undefined = undefined;
  declare function defaults(): Partial<ComponentProps<Tree>>;
  const own = defaults().branches;
  const untyped: any = {};
  let list;

  $: branches, console.log($untyped.size);
  $: own.length; // ts18048
</script>

<ul bind:this={list}>
  {#each branches as branch}
    <svelte:component this={icon} size={list.clientWidth} />
    <slot {branch} {own} />
    <svelte:self branches={branch.branches} let:branch><slot {branch} {own} /></svelte:self>
    <svelte:self branches={branch} /> <!-- ts2740 -->
  {/each}
</ul>
