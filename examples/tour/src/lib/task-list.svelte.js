export class TaskList {
  tasks = $state([
    { text: 'Compile a component', done: true },
    { text: 'Run it in a browser', done: false },
  ]);

  remaining = $derived(this.tasks.filter((task) => !task.done).length);

  /** @param {string} text */
  add(text) {
    this.tasks.push({ text, done: false });
  }
}
