package dev.lissom.compiler.internal.diagnostic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which rune a name that is none was probably meant to be. */
public final class RuneAdvice {
  private static final List<String> SVELTES =
      List.of(
          "$state.raw",
          "$state.deep",
          "$state.eager",
          "$state.snapshot",
          "$derived.by",
          "$derived.deep",
          "$effect.pre",
          "$effect.root",
          "$effect.tracking",
          "$effect.pending",
          "$props.id",
          "$inspect.trace");

  private static final List<String> ADDED =
      List.of("$derived.call", "$derived.fn", "$derived.async", "$effect.async");

  private RuneAdvice() {}

  /** Takes a rune of Svelte's with a member that it does not have. */
  public static @Nullable String forName(String spelling, boolean extensions) {
    String head = spelling.substring(0, spelling.indexOf('.'));
    String member = spelling.substring(spelling.lastIndexOf('.') + 1);
    String form = extensions ? addedForm(head, member) : null;
    if (form != null) {
      return "Write `" + form + "`.";
    }
    List<String> members = new ArrayList<>();
    addMembers(head, SVELTES, members);
    addMembers(head, extensions ? ADDED : List.of(), members);
    String nearest = member.length() < 16 ? NearestKey.find(member, members) : null;
    return nearest == null ? null : "Did you mean `" + head + '.' + nearest + "`?";
  }

  private static @Nullable String addedForm(String head, String member) {
    return switch (member) {
      case "async", "await", "promise", "resource" ->
          head.equals("$effect")
              ? "$effect.async(async () => { … })"
              : "let value = $derived.async(async () => { … })";
      case "fn", "prev", "previous", "reduce" -> "$derived.fn((previous) => value, initial)";
      case "equal", "equals" -> "$derived(value, { equal: (previous, next) => … })";
      case "debug", "debugger" -> "$inspect(value).debug()";
      case "all" -> head.equals("$inspect") ? "$inspect()" : null;
      case "bindable" -> "let value = $prop.bindable(fallback)";
      case "rest" -> "let rest = $prop.rest()";
      case "as" -> "let name = $prop().as('name')";
      default -> null;
    };
  }

  private static void addMembers(String head, List<String> runes, List<String> into) {
    for (String rune : runes) {
      if (rune.startsWith(head + '.')) {
        into.add(rune.substring(head.length() + 1));
      }
    }
  }
}
