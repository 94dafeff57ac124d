<script lang="ts">
  import type { Shape } from '$java/com.example.shop';

  let shape: Shape = $prop();
  let glaze: string = $prop();

  const drawings: Record<Shape, { body: string; handle?: string; shine: string; foot: string }> = {
    MUG: {
      body: 'M62 58h66v60q0 16-16 16H78q-16 0-16-16z',
      handle: 'M126 72h8c22 0 22 40 0 40h-8',
      shine: 'M73 70v44',
      foot: 'M74 133h42v5H74z',
    },
    BOWL: {
      body: 'M40 78h120c0 32-22 54-46 54H86c-24 0-46-22-46-54z',
      shine: 'M54 88q5 22 24 31',
      foot: 'M82 131h36v7H82z',
    },
    VASE: {
      body: 'M86 24h28c-10 30 24 42 24 74 0 18-10 35-20 35H82c-10 0-20-17-20-35 0-32 34-44 24-74z',
      shine: 'M80 78q-12 20-2 38',
      foot: 'M83 132h34v6H83z',
    },
    JUG: {
      body: 'M60 34h58c-4 26 14 40 14 68q0 31-18 31H80q-18 0-18-31c0-28 22-44-2-68z',
      handle: 'M116 48c38-6 40 44 13 52',
      shine: 'M80 80q-9 18-4 36',
      foot: 'M80 132h34v6H80z',
    },
  };
</script>

<svg viewBox="0 0 200 160" aria-hidden="true">
  <rect width="200" height="160" fill={glaze} opacity="0.16" />
  <ellipse cx="100" cy="138" rx="48" ry="4" opacity="0.1" />
  {#with drawings[shape] ?? drawings.MUG as { body, handle, shine, foot }}
    {#if handle}<path d={handle} fill="none" stroke={glaze} stroke-width="8" />{/if}
    <path d={foot} fill="#cdb79c" />
    <path d={body} fill={glaze} />
    <path class="shine" d={shine} />
  {/with}
</svg>

<style>
  svg {
    display: block;
    border-radius: 0.75rem;
  }

  .shine {
    fill: none;
    stroke: #fff5;
    stroke-width: 4;
    stroke-linecap: round;
  }
</style>
