<script lang="ts">
  let label: string = $prop();
  let name: string = $prop();
  let value: string = $prop.bindable();
  let error: string | undefined = $prop();
  let rest = $prop.rest();
</script>

<div>
  <label for={name}>{label}</label>
  <input id={name} {name} bind:value aria-invalid={!!error} aria-describedby={error && `${name}-error`} {...rest} />
  {#if error}<p id="{name}-error">{error}</p>{/if}
</div>

<style>
  label {
    display: block;
    margin-bottom: 0.25rem;
  }

  input {
    width: 100%;
    height: 2.6rem;
    padding: 0.4rem 0.7rem;
    border: 1px solid var(--line);
    border-radius: 0.5rem;
    background: white;
  }

  [aria-invalid='true'] {
    border-color: var(--accent);
  }

  p {
    margin: 0.25rem 0 0;
    color: var(--accent);
    font-size: 0.875rem;
  }
</style>
