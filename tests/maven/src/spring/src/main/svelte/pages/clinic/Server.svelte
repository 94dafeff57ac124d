<script module>export const csr = false;</script>
<script>let account = $prop();</script>

<h1>{account.name}</h1>
