<script lang="ts">
  let label: string = $prop();
  let name: string = $prop();
  let options: Record<string, string> = $prop();
  let value: string = $prop.bindable();
  let error: string | undefined = $prop();
</script>

<fieldset>
  <legend>{label}</legend>
  {#for option: text in options}
    <label><input type="radio" {name} value={option} bind:group={value} /> {text}</label>
  {/for}
  {#if error}<p>{error}</p>{/if}
</fieldset>

<style>
  fieldset,
  legend {
    margin: 0;
    padding: 0;
    border: 0;
    accent-color: var(--accent);
  }

  label {
    display: inline-block;
    min-width: 6.5rem;
  }

  p {
    margin: 0.25rem 0 0;
    color: var(--accent);
    font-size: 0.875rem;
  }
</style>
