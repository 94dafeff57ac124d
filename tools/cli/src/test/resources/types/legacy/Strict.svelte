<script lang="ts">
  interface $$Props { href: string }
  interface $$Events { go: CustomEvent<string> }
  interface $$Slots { default: { active: boolean } }
</script>

<a {...$$restProps}><slot active /></a>
