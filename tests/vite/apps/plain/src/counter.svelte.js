export class Counter {
  count = $state(0);

  constructor(step) {
    let size = $state(1);
    size *= step;
    this.step = size;
  }

  add() {
    this.count += this.step;
  }
}
