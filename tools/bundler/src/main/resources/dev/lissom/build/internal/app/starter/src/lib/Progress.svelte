<script>
  /** From 0 to 1. */
  let { value } = $props();

  let percent = $derived(Math.round(value * 100));
</script>

<svg viewBox="0 0 80 80" role="img" aria-label="{percent}% done">
  <circle cx="40" cy="40" r="35" />
  <circle cx="40" cy="40" r="35" class="arc" pathLength="100" style:stroke-dashoffset={100 - percent} />
  <text x="40" y="40">{percent}%</text>
</svg>

<style>
  svg {
    flex: none;
    width: 5rem;
  }

  circle {
    fill: none;
    stroke: var(--line);
    stroke-width: 7;
  }

  .arc {
    stroke: var(--accent);
    stroke-dasharray: 100;
    stroke-linecap: round;
    transform-origin: center;
    rotate: -90deg;
    transition: stroke-dashoffset 0.4s;
  }

  text {
    fill: currentColor;
    font-weight: 600;
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
