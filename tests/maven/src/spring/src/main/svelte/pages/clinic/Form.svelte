<script>let { form } = $props();</script>

<input value={form.name} />
