<script lang="ts">
  import Badge from './Badge.svelte';
  import { Counter } from './counter.svelte.js';

  const enum Step {
    Large = 10,
  }
  const counter: Counter = new Counter(Step.Large);
</script>

<button onclick={() => counter.add('landmark')}>{counter.count}</button>
<input autofocus />
<img src="data:," />
<Badge />

<style>
  button {
    color: rgb(0, 0, 200);
  }
  .unused {
    top: 0;
  }
</style>
