package dev.lissom.benchmarks;

import java.util.List;

/** Components that are large in one way each. */
final class Shapes {
  private static final String STATE = "<script>let a = $state(0), b = $state([]); a++</script>";
  private static final String LEGACY = "<script>export let a, b;</script>";

  static final Shape BOUND_INPUTS =
      wide("bound inputs", "<script>«let v% = $state('');\n»</script>«<input bind:value={v%}>\n»");
  static final Shape ELEMENTS_AND_RULES =
      wide("elements and rules", "«<p class=c%>{a}</p>\n»<style>«.c% { top: 0 }\n»</style>");

  static final List<Shape> ALL =
      List.of(
          wide("static elements", "«<p>text %</p>\n»"),
          wide("dynamic elements", STATE + "«<p title={a} class:c={a}>{f(a)}</p>\n»"),
          wide("text tags", STATE + "<p>«{a} % »</p>"),
          wide("warnings on one line", "«<img src=%><div/>»"),
          wide("ignored warnings", "«<!-- svelte-ignore a11y_missing_attribute --><img>\n»"),
          wide("comments", "«<!-- % -->\n»<p>a</p>"),
          wide("options", STATE + "<select bind:value={a}>«<option value={%}>a</option>»</select>"),
          wide("attributes", STATE + "<p «data-a%={a} »></p>"),
          wide("attributes and spreads", STATE + "<p «a%={f(a)} {...b} »></p>"),
          wide("directives", STATE + "<p «class:c%={a} style:--s%={a} use:u% »></p>"),
          wide("event attributes", STATE + "<p «one%={() => a++} »></p>"),
          wide("component props", STATE + "<C «p%={f(a)} bind:q%={a} --c%=1 »/>"),
          BOUND_INPUTS,
          wide("binding groups", STATE + "«<input type=radio bind:group={b.g%} value=1>\n»"),
          wide("components", "<script>«import C% from 'c%';\n»</script>«<C% p={a}>a</C%>\n»"),
          wide("snippets", STATE + "«{#snippet s%(x)}{x}{a}{/snippet}{@render s%(1)}\n»"),
          wide("chained snippets", "«{#snippet s^()}{@render s%()}{/snippet}\n»"),
          wide("snippet props", STATE + "<C>«{#snippet s%()}{a}{/snippet}\n»</C>"),
          wide("elements with snippets", STATE + "«<p>{#snippet s()}a{/snippet}{a}</p>\n»"),
          wide("if blocks", STATE + "«{#if a > %}<p>a</p>{/if}\n»"),
          wide("else-ifs", STATE + "{#if a}a«{:else if f(a) > %}<p>{a}{g}</p>\n»{/if}"),
          wide("each blocks", STATE + "«{#each b as x, i (x)}<p>{x}</p>{/each}\n»"),
          wide("await blocks", STATE + "«{#await a then x}{x}{/await}\n»"),
          wide("const tags", STATE + "{#if a}«{@const c^ = c% + a}\n»{c0}{/if}"),
          wide("variables", "<script>«let v% = $state(0); v%++;\n»</script>«{v%} »"),
          wide(
              "deriveds", "<script>let d0 = $state(f());«let d% = $derived(d^);\n»</script>«{d%}»"),
          wide(
              "props", "<script>let {«p% = $bindable(1), »...r} = $props();«r.x%;»</script>«{p%}»"),
          wide("exports", "<script>«export const e% = $state({});\n»</script>"),
          wide("functions", "<script>«function f%() { return f^(); }\n»</script>«{f%()}»"),
          wide(
              "class fields",
              "<script>class A {«f% = $state(0); #g% = $state(0);\n» m() {«this.#g% = this.f%++;»}}</script>"),
          wide(
              "constructor fields",
              "<script>class A { constructor() {«this.f% = $state(0);\n»}}</script>"),
          wide("destructured names", "<script>let {«n%, »...r} = $derived(f());</script>«{n%}»"),
          wide("stores", "<script>«let s% = f(); s% = g(); $s% = 1;\n»</script>«{$s%}»"),
          wide("terms", STATE + "{a« + a»}"),
          wide("logical terms", STATE + "{a« || a»}"),
          wide("conditionals", STATE + "{«a > % ? a : »0}"),
          wide("chained calls", STATE + "{b«.m(a)»}"),
          wide("script else-ifs", "<script>let a; if (a) {}« else if (a > %) { a = g; }»</script>"),
          wide("types", "<script lang=ts>«type T% = A<T^>; let v% = f<T%>(a < b);\n»</script>"),
          wide("top-level awaits", "<script>«let v% = await f(v^);\n»</script>«<p>{v%}</p>»"),
          wide("awaits in markup", STATE + "«<p>{await f(a)}</p>\n»"),
          wide("awaits in one tag", STATE + "{[«await f(a), »]}"),
          wide(
              "functions after an await",
              "<script>let v = await g();«function f%() { return f^() + v; }\n»</script>«{f%()}»"),
          wide("legacy props", "<script>«export let p% = 1;\n»</script>«{p%}»{$$restProps.a}"),
          wide("reactive statements", "<script>«$: r^ = r% + 1;\n»</script>{r0}"),
          wide("legacy bindings", "<script>«let v%;\n»</script>«<input bind:value={v%.a}>\n»"),
          wide(
              "legacy selects",
              "<script>«let v%;\n»</script>«<select bind:value={v%}></select>\n»"),
          wide("legacy loops", LEGACY + "«{#each b as x}<input bind:value={x.a}>{/each}\n»"),
          wide("slots", LEGACY + "«<slot name=s% {a}/>»<C>«<p slot=s% let:x>{x}</p>»</C>"),
          wide("legacy events", LEGACY + "<C «on:e%={a} »/>«<p on:e%|once></p>»"),
          ELEMENTS_AND_RULES,
          wide("unused rules", "<p></p><style>«.c% { top: 0 }\n»</style>"),
          wide("selector list", "«<p class=c%></p>»<style>«.c%, .d%, »p { top: 0 }</style>"),
          wide("keyframes", "<p></p><style>«@keyframes k% {} p { animation: k% }\n»</style>"),
          styled("descendant selectors", "div .c%"),
          styled("descendant types", ".c% b"),
          styled("`+` selectors", ".c^ + .c%"),
          styled("`~` selectors", ".c^ ~ .c%"),
          styled("`~` types", ".c% ~ p"),
          styled("`:has` selectors", "p:has(.c%), .c%:has(b)"),
          wide("dynamic classes", "«<p class={a}></p>»<style>«.c% { top: 0 }\n»</style>"),
          wide("siblings in blocks", "«{#if a}<p></p>{/if}»<style>p + p { top: 0 }</style>"),
          deep("nested elements", STATE + "«<div title={a}>{a}»«</div>»<style>div div {}</style>"),
          deep("nested blocks", STATE + "«{#each b as x%}{a}»«{/each}»"),
          deep("nested legacy loops", LEGACY + "«{#each b as x%}{a}»«{/each}»"),
          deep("nested components", STATE + "«<C p={a}>{a}»«</C>»"),
          deep("nested functions", "<script>let a = $state(0);«f(() => { a++; »«})»</script>"),
          deep("nested rules", "<p class=c></p><style>«.c { top: 0; »«}»</style>"));

  private Shapes() {}

  private static Shape wide(String name, String template) {
    return new Shape(name, 20_000, template);
  }

  private static Shape deep(String name, String template) {
    return new Shape(name, 1_000, template);
  }

  private static Shape styled(String name, String selector) {
    return wide(
        name, "<div>«<p class=c%><b></b></p>»</div><style>«" + selector + " {top:0}»</style>");
  }
}
