<script lang="ts">
  type Order = { status: 'new' | 'paid' } | { status: 'sent'; parcel: string } | { status: 'lost'; refund: number };
  let order: Order = $prop();
</script>

{#switch order.status}
  {:case 'new', 'paid'}
    {order.parcel} <!-- ts2339 -->
  {:case 'sent'}
    {order.parcel}
  {:case 'snet'} <!-- ts2678 -->
  {:default}
    {order.refund}
{/switch}
