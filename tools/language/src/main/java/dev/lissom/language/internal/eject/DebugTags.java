package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** A debug tag with more than names becomes a call that logs, in a block that never shows. */
final class DebugTags {
  private DebugTags() {}

  static void eject(Draft draft, Scopes scopes, DebugTag tag) {
    Layout layout = draft.layout;
    List<Object> entries = new ArrayList<>();
    for (DebugTag.Entry entry : tag.entries) {
      entries.add(entries.isEmpty() ? "" : ", ");
      entries.add(
          List.of(
              draft.additions.key(entry.label()) + ": ", layout.extent(entry.value().expression)));
    }
    Object call = List.of(draft.helper("debug", tag) + "({ ", entries, " })");
    if (!draft.runes) {
      // As with a name, a legacy component logs only as it mounts.
      String once =
          scopes.hold(tag, "firstTime", draft.helper("once", tag) + "()", /* awaits= */ false);
      call = List.of(once + "(() => ", call, ")");
    }
    draft.replaceTag(tag, List.of("{#if ", call, "}{/if}"), List.of());
    if (!layout.keepsSpace(tag)) {
      joinNeighbour(draft, tag);
    }
  }

  /** White space beside a debug tag does not count twice, as it would beside a block. */
  private static void joinNeighbour(Draft draft, DebugTag tag) {
    List<TemplateNode> nodes = tag.container().nodes;
    int before = draft.layout.beforeSpace(tag.start);
    int after = draft.layout.afterSpace(tag.end);
    boolean isFirst = nodes.stream().allMatch(node -> node.start >= tag.start || node.isTrivia());
    boolean isLast = nodes.stream().allMatch(node -> node.start <= tag.start || node.isTrivia());
    if (isLast && !isFirst && before < tag.start) {
      draft.edits.replace(before, tag.start);
    } else if (!isLast && (isFirst || before < tag.start) && after > tag.end) {
      draft.edits.replace(tag.end, after);
    }
  }
}
