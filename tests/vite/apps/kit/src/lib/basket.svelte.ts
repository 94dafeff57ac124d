export class Basket {
  count: number = $state(0);
  peak: number = $derived.fn((previous: number) => Math.max(previous, this.count * 10), 5);

  async add(): Promise<string> {
    this.count++;
    return 'added';
  }
}
