export class Counter {
  count = $state(0);
  twice = $derived.call(() => this.count * 2);
  label: string = $derived.call(() => this.count); // ts2322
}
