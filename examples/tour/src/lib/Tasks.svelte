<script>
  import { slide } from 'svelte/transition';
  import { TaskList } from './task-list.svelte.js';

  const list = new TaskList();
  let draft = $state('');

  function onsubmit(event) {
    event.preventDefault();
    list.add(draft);
    draft = '';
  }
</script>

<form {onsubmit}>
  <input aria-label="New task" placeholder="What next?" required bind:value={draft} />
  <button>Add task</button>
</form>

<ul>
  {#each list.tasks as task (task)}
    <li class:done={task.done} transition:slide>
      <label><input type="checkbox" bind:checked={task.done} /> {task.text}</label>
    </li>
  {/each}
</ul>

<p class="remaining">{list.remaining} to do</p>

<style>
  ul {
    padding: 0;
    list-style: none;
  }

  .done {
    opacity: 0.6;
    text-decoration: line-through;
  }

  .remaining {
    margin: 0;
  }
</style>
