import type { Shape } from '$java/com.example.shop';

export const labels: Record<Shape, string> = { MUG: 'Mug', BOWL: 'Bowl', VASE: 'Vase', JUG: 'Jug' };
