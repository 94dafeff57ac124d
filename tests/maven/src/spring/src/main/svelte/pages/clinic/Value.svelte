<script>let value = $prop();</script>

<p>{typeof value}</p>
