<script lang="ts">
  let n = $state(1);
  let called = $derived.call(() => n);
  let sum = $derived.fn((previous) => previous + n, 0);
  let last = $derived.fn(() => `${n}`);
  let most = $derived.fn((previous) => Math.max(previous ?? 0, n));
  let point = $derived({ n }, { equal: (a, b) => a.n === b.n });
  let other = $derived.by(() => ({ n }), { equal: (a, b) => a.m === b.n }); // ts2339
  let user = $derived.async(async () => ({ name: `${n}` }));
  $effect.async(async () => {
    await n;
    return () => {};
  });
  $effect.async(async () => n); // ts2322
  $inspect();
  $inspect(n).debug();
  $inspect(n).with((kind, value) => value.length); // ts2339
</script>

{called.toFixed() + sum.toFixed() + last.trim() + most.toFixed() + point.n + other.n + user.name}
{called.length} <!-- ts2339 -->
{sum.length} <!-- ts2339 -->
{last.size} <!-- ts2339 -->
{most.length} <!-- ts2339 -->
{user.then} <!-- ts2339 -->
{@debug point.n}
{@debug point.m} <!-- ts2339 -->
