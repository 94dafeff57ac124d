<script>
  /** From 0 to 1. */
  let { value } = $props();

  let percent = $derived(Math.round(value * 100));
</script>

<svg class="w-20 flex-none" viewBox="0 0 80 80" role="img" aria-label="{percent}% done">
  <circle class="fill-none stroke-line stroke-7" cx="40" cy="40" r="35" />
  <circle
    class="origin-center -rotate-90 fill-none stroke-accent stroke-7 transition-all duration-400"
    cx="40"
    cy="40"
    r="35"
    pathLength="100"
    stroke-dasharray="100"
    stroke-linecap="round"
    style:stroke-dashoffset={100 - percent}
  />
  <text class="fill-current font-semibold" x="40" y="40" text-anchor="middle" dominant-baseline="central">{percent}%</text>
</svg>
