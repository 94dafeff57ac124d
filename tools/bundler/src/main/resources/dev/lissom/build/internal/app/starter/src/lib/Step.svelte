<script>
  let { title, hint, done = $bindable() } = $props();
</script>

<li>
  <label>
    <input type="checkbox" bind:checked={done} />
    <span class={{ done }}>{title}</span>
    <code>{hint}</code>
  </label>
</li>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 0.875rem;
    padding: 0.875rem;
    border-radius: 0.625rem;
    cursor: pointer;

    &:hover {
      background: var(--page);
    }
  }

  input {
    width: 1.125rem;
    height: 1.125rem;
    margin: 0;
    accent-color: var(--accent);
  }

  span {
    flex: 1;
  }

  .done {
    color: var(--quiet);
    text-decoration: line-through;
  }

  code {
    padding: 0.125rem 0.5rem;
    border-radius: 0.375rem;
    color: var(--accent);
    background: #2dd4bf1f;
    font: 0.8125rem/1.5 ui-monospace, monospace;
    white-space: nowrap;
  }
</style>
