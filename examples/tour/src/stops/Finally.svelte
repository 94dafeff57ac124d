<script>
  import { wait } from '../lib/wait.js';

  /** @type {string | Promise<string>} */
  let saving = $state('Nothing to save');
  const fail = () => Promise.reject(new Error('The disk is full'));
</script>

{#await saving}
  <output>Saving…</output>
{:then message}
  <output>{message}</output>
{:catch error}
  <output class="bad">{error.message}</output>
{:finally}
  <div class="row">
    <button onclick={() => (saving = wait().then(() => 'Saved'))}>Save</button>
    <button onclick={() => (saving = wait().then(fail))}>Fail</button>
  </div>
{/await}
