<script lang="ts">
  import type { ProductForm, Shape } from '$java/com.example.shop';
  import Card from '$lib/Card.svelte';
  import Choice from '$lib/Choice.svelte';
  import Field from '$lib/Field.svelte';
  import { labels } from '$lib/shapes';
  import { getContext } from 'svelte';

  let form: ProductForm = $prop({ name: '', shape: 'VASE', glaze: '#6f9d8d', price: '', stock: '1' });
  let errors: Record<string, string> = $prop({});

  const glazes = { '#6f9d8d': 'Celadon', '#47698a': 'Cobalt', '#dcae52': 'Honey', '#b5533c': 'Rust' };
  const { csrf } = getContext<{ csrf: { parameterName: string; token: string } }>('lissom');

  function preview({ name, shape, glaze, price, stock }: ProductForm) {
    return { name: name || 'Untitled', shape: shape as Shape, glaze, price: +price || 0, stock: +stock || 0 };
  }
</script>

<svelte:head><title>Add a piece · Kiln &amp; Clay</title></svelte:head>

<h1>Add a piece</h1>

{#with draft = { ...form }}
  <div class="columns">
    <form method="post">
      <input type="hidden" name={csrf.parameterName} value={csrf.token} />
      <Field label="Name" name="name" bind:value={draft.name} error={errors.name} />
      <Choice label="Shape" name="shape" options={labels} bind:value={draft.shape} error={errors.shape} />
      <Choice label="Glaze" name="glaze" options={glazes} bind:value={draft.glaze} error={errors.glaze} />
      <div class="row">
        <Field label="Price in €" name="price" inputmode="decimal" bind:value={draft.price} error={errors.price} />
        <Field label="In stock" name="stock" inputmode="numeric" bind:value={draft.stock} error={errors.stock} />
      </div>
      <button class="button">Put it on the shelf</button>
    </form>

    <aside aria-label="Preview">
      <Card product={preview(draft)} />
    </aside>
  </div>
{/with}

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: 2rem 4rem;
    margin-top: 1.75rem;
  }

  form {
    display: grid;
    flex: 3 1 20rem;
    gap: 1.25rem;
    align-content: start;
  }

  aside {
    flex: 2 1 14rem;
  }

  .row {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 1rem;
  }

  button {
    justify-self: start;
  }
</style>
