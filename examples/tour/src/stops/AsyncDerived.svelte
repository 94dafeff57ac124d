<script>
  import { wait } from '../lib/wait.js';

  let language = $state('en');
  let greeting = $derived.async(async () => {
    await wait();
    // Read after the await, and still a dependency.
    return { en: 'Hello', fr: 'Bonjour', sw: 'Habari' }[language];
  });
</script>

<div class="row">
  {#for code of ['en', 'fr', 'sw']}
    <button class={{ on: code === language }} onclick={() => (language = code)}>{code}</button>
  {/for}
</div>
<output>{greeting}</output>
