<script>let { site, children } = $props();</script>

<header>{site}</header>{@render children()}
