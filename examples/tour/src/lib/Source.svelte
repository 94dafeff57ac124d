<script>
  import { tokenize } from './tokenize.js';

  let text = $prop();
</script>

<pre><code>{#for token of tokenize(text.trimEnd())}<span class={token.kind}>{token.text}</span>{/for}</code></pre>

<style>
  pre {
    margin: 0;
    padding: 1.25rem 1.5rem;
    overflow-x: auto;
    color: #dbe4ee;
    background: #0f1b24;
  }

  code {
    font: 0.82rem/1.55 var(--mono);
  }

  .extension {
    font-weight: 700;
    color: #5eead4;
  }

  .keyword {
    color: #c4b5fd;
  }

  .tag {
    color: #93c5fd;
  }

  .string {
    color: #fcd34d;
  }

  .comment {
    color: #8b9bab;
  }
</style>
