<script>
  let status = $state('new');
</script>

<div class="row">
  {#for name of ['new', 'paid', 'sent', 'lost']}
    <button class={{ on: name === status }} onclick={() => (status = name)}>{name}</button>
  {/for}
</div>

{#switch status}
  {:case 'new', 'paid'}
    <output>We are packing your order</output>
  {:case 'sent'}
    <output>It is on its way</output>
  {:default}
    <output class="bad">Please call us</output>
{/switch}
