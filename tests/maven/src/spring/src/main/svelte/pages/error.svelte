<script>let { status } = $props();</script>

<h1>Sorry: {status}</h1>
