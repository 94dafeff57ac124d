<script>
  import Stop from './lib/Stop.svelte';
  import { stops } from './stops/index.js';
</script>

<header>
  <h1>Lissom</h1>
  <p>Svelte for the JVM, and the features that Svelte’s users have asked for.</p>
  <nav>
    {#for { id, title } of stops}<a href="#{id}">{title}</a>{/for}
  </nav>
</header>

<main>
  {#for stop of stops}<Stop {...stop} />{/for}
</main>

<footer>Edit a file in <code>src/stops</code> while <code>lissom dev</code> runs, and watch it change.</footer>

<style>
  header {
    padding: 3.5rem 1.5rem 2.5rem;
    text-align: center;
    color: #fff;
    background: linear-gradient(135deg, #14532d, #0f766e 55%, #155e75);
  }

  h1 {
    margin: 0;
    font-size: 3.25rem;
    letter-spacing: -0.03em;
  }

  header p {
    margin: 0.25rem 0 1.75rem;
    font-size: 1.15rem;
    opacity: 0.9;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5rem;
  }

  a {
    padding: 0.3rem 0.8rem;
    border-radius: 1rem;
    font: 0.85rem var(--mono);
    color: inherit;
    text-decoration: none;
    background: #ffffff24;
  }

  a:hover {
    background: #ffffff45;
  }

  main {
    max-width: 72rem;
    margin: 0 auto;
    padding: 0 1.5rem;
  }

  footer {
    padding: 3rem 1.5rem;
    text-align: center;
    color: var(--muted);
  }
</style>
