<!-- Lets Node call Svelte's `render` itself, with props that never were JSON. -->
<script module>
  import { render } from 'svelte/server';
  import Products from './Products.svelte';

  globalThis.renderDirectly = (props) => render(Products, { props });
</script>
