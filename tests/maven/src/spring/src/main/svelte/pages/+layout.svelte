<script>let { children } = $props();</script>

<main>{@render children()}</main>
