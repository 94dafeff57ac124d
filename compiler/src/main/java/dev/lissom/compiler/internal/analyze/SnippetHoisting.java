package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the top-level snippets that use nothing of the instance. */
final class SnippetHoisting {
  private SnippetHoisting() {}

  static void mark(Fragment markup, Resolution resolution) {
    Map<SnippetBlock, List<SnippetBlock>> users = new HashMap<>();
    Deque<SnippetBlock> pinned = new ArrayDeque<>();
    for (TemplateNode node : markup.nodes) {
      if (node instanceof SnippetBlock snippet) {
        snippet.hoisted = true;
        for (Reference reference : resolution.referencesIn(snippet)) {
          Binding binding = reference.node().binding;
          if (binding == null || snippet.contains(binding.node)) {
            continue;
          }
          if (binding.declaration instanceof SnippetBlock used) {
            users.computeIfAbsent(used, unused -> new ArrayList<>()).add(snippet);
          } else if (binding.scope.functionDepth > 0 || binding.blocker != null) {
            pinned.add(snippet);
          }
        }
      }
    }
    while (!pinned.isEmpty()) {
      SnippetBlock snippet = pinned.remove();
      if (snippet.hoisted) {
        snippet.hoisted = false;
        pinned.addAll(users.getOrDefault(snippet, List.of()));
      }
    }
  }
}
