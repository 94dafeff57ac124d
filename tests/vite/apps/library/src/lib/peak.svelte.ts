export class Peak {
  current = $state(1);
  highest = $derived.fn((previous: number) => Math.max(previous, this.current), 0);
}
