<script module>export const ssr = false;</script>
<script>export let title;</script>

<h1>{title}</h1>
