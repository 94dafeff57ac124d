<script>
  import dot from '$lib/dot.svg';
  import { getContext } from 'svelte';

  let { text, note } = $props();
  const { base, csrf } = getContext('lissom');
</script>

<svelte:head><title>Note {text}</title></svelte:head>

<p>{text}</p>
<data>{typeof note.note_id} {note.note_id} {note.due_on}</data>
<img src={dot} alt="" />
<form action="{base}notes"><input name={csrf?.parameterName} value={csrf?.token} /></form>

<style>
  img {
    width: 7px;
  }
</style>
