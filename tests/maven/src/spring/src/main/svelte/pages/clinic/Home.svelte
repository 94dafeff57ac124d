<script>let { title: heading, notice = "" } = $props();</script>

<h1>{heading}</h1><p>{notice}</p>
