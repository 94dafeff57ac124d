<script>
  let { title, hint, done = $bindable() } = $props();
</script>

<li>
  <label class="flex cursor-pointer items-center gap-3.5 rounded-lg p-3.5 hover:bg-page">
    <input type="checkbox" class="size-4.5 accent-accent" bind:checked={done} />
    <span class={['flex-1', done && 'text-quiet line-through']}>{title}</span>
    <code class="rounded-md bg-teal-400/12 px-2 py-0.5 text-sm whitespace-nowrap text-accent">{hint}</code>
  </label>
</li>
