export class Best {
  #read;
  value = $derived.fn((previous) => Math.max(previous, this.#read()), 0);

  constructor(read) {
    this.#read = read;
  }
}
