<script lang="ts">
  let title: string = $prop();
  let size = $prop(16);
  let count = $prop<number>();
  let hint: string | undefined = $prop();
  let tone: 'calm' | 'loud' = $prop('calm');
  let value = $prop.bindable('');
  let className = $prop('').as('class');
  let id: number | undefined = $prop().as('data-id');
  let wrong: string = $prop(1); // ts2322
</script>

{title.length + size + count + value + className + id + hint + wrong}
{tone === 'loud'}
{size.length} <!-- ts2339 -->
{this.title.length + this['data-id']!}
{this.titel} <!-- ts2551 -->
<button onclick={() => this.count.length}>x</button> <!-- ts2339 -->
<button onclick={function (this: HTMLElement) { this.focus(); }}>x</button>
