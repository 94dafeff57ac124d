import type { ComponentProps } from 'svelte';
import { Pager, Peak, halve } from 'pager';

export const props: ComponentProps<typeof Pager>[] = [
  { pages: 3 },
  { pages: 3, current: 2, class: 'top' },
  // @ts-expect-error `pages` has no default
  {},
  // @ts-expect-error `current` has its default's type
  { pages: 3, current: 'two' },
  // @ts-expect-error the prop is named `class`
  { pages: 3, className: 'top' },
];
export const numbers: number[] = [new Peak().highest, halve(() => 4)()];
// @ts-expect-error a number, and not `any`
export const highest: string = new Peak().highest;
// @ts-expect-error a number, and not `any`
export const half: string = halve(() => 4)();
