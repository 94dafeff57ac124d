package dev.lissom.browser.generated;

import java.util.List;

/** Makes markup that nests the extensions in each other and in Svelte's blocks. */
final class Markup {
  /**
   * {@code #} stands for an expression, and {@code ~} for a new name, which is a number. Each
   * {@code «…»} is content, which may read the numbers that it lists.
   */
  private static final List<String> EXTENSIONS =
      List.of(
          "{#for ~ of list(#)}«~»{:else}«»{/for}",
          "{#for ~, ~i (~) of list(#)}«~ ~i»{/for}",
          "{#for ~ in record(#)}{~}«~.length»{/for}",
          "{#for ~k: ~, ~i in record(#)}{~k}«~ ~i»{:else}«»{/for}",
          "{#each record(#) as ~k:~ (~k)}«~»{/each}",
          "{#each { a: { ~: # } } as :{ ~ }}«~»{/each}",
          "{#range # % 3}«»{:else}«»{/range}",
          "{#range # % 3..=2 as ~, ~i}«~ ~i»{/range}",
          "{#range 0...# % 4 as ~ step # % 2 + 1}«~»{/range}",
          "{#range # % 3..1 step -1 as ~}«~»{/range}",
          "{#with # as ~}«~»{/with}",
          "{#with { ~: #, ~b: [#] } as { ~, ~b: [~c, ~d = 2] }}«~ ~c ~d»{/with}",
          "{#with ~ = #}<button onclick={() => ~++}>{~}</button>«~»{/with}",
          "{#with ~ = { k: # }}<button onclick={() => ~.k++}>{~.k}</button>«~.k»{/with}",
          "{#with ~ = writable(#)}<button onclick={() => $~++}>{$~}</button>«$~»{/with}",
          "{#with writable(#) as ~}«$~»{/with}",
          "{#with ~ = #}<Counter bind:count={~} />«~»{/with}",
          "{#switch # % 3}{:case 0}«»{:case #, 1}«»{:default}«»{/switch}",
          "{#switch true} {:case # > #}«»{/switch}",
          "{#await later(#)}<mark>pending</mark>«»{:then ~}«~»{:finally}«»{/await}",
          "{#await (# % 2 ? fails : same)(#) then ~}«~»{:catch ~}«~»{:finally}«»{/await}");

  private static final List<String> PLAIN =
      List.of(
          "{#if # % 2}«»{:else if #}«»{:else}«»{/if}",
          "{#each list(#) as ~ (~)}«~»{/each}",
          "{#if true}{@const ~ = #}«~»{/if}",
          "{#key #}«»{/key}",
          "{#await later(#) then ~}«~»{/await}",
          "{#snippet ~s(~)}«~»{/snippet}{@render ~s(#)}",
          "<Frame value={#}>«»</Frame>",
          "<div title={#} class:odd={# % 2}>«»</div>",
          "<svelte:element this={# % 2 ? 'b' : 'i'}>«»</svelte:element>",
          "<svelte:boundary>«»</svelte:boundary>");

  private final Dice dice;
  private final Expressions expressions;
  private final int program;
  private final Program.Kind kind;

  Markup(Dice dice, int program) {
    this.dice = dice;
    this.program = program;
    kind = Program.kindOf(program);
    expressions = new Expressions(dice);
  }

  String content(Place place) {
    return block(place, 3, true) + space() + block(place, 2, true);
  }

  /**
   * Makes a few nodes.
   *
   * @param isTimed whether it is certain when they are made, which in an await block it is not
   */
  private String content(Place place, int depth, boolean isTimed) {
    StringBuilder nodes = new StringBuilder(space());
    for (int left = 1 + dice.below(2); left > 0; left--) {
      nodes.append(
          depth > 0 && dice.oneIn(2) ? block(place, depth, isTimed) : leaf(place, isTimed));
      nodes.append(space());
    }
    return nodes.toString();
  }

  private String block(Place place, int depth, boolean isTimed) {
    String form = dice.of(dice.oneIn(3) ? PLAIN : EXTENSIONS).replace("~", dice.name("x") + "_");
    boolean isAwait = form.startsWith("{#await");
    boolean holdsState = form.contains("<button") || form.contains("<Counter");
    if ((isAwait && kind == Program.Kind.SUSPENDING) || (holdsState && !isTimed)) {
      return block(place, depth, isTimed);
    }
    boolean staysTimed = isTimed && !isAwait;
    Place head = isAwait && kind == Program.Kind.AWAIT_BLOCKS ? place.withAwait() : place;
    if (form.startsWith("<svelte:element")) {
      // In development, the official compiler's server code for a tag that awaits may not parse.
      head = place.withoutAwait();
    }
    String[] parts = form.split("[«»]", -1);
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 0) {
        code.append(expressions.fill(parts[i], head));
      } else {
        Place inside = parts[i].isEmpty() ? place : place.with(parts[i].split(" ", -1));
        code.append(content(inside, depth - 1, staysTimed));
      }
    }
    return code.toString();
  }

  private String leaf(Place place, boolean isTimed) {
    String probe = "<Probe name=\"%d %s\" value={#} />".formatted(program, dice.name("probe"));
    return expressions.fill(
        dice.of("{#}", "{#}", "<u>{#}</u>", "text", isTimed ? probe : "{#}"), place);
  }

  private String space() {
    return dice.of("", "", " ", "\n");
  }
}
