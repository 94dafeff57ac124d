package dev.lissom.compiler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.MarkupExtensions;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.List;
import java.util.Set;

/** Warns where {@code {#each object as key: value}} was meant, and TypeScript saw a type. */
final class AmbiguousLoops {
  private AmbiguousLoops() {}

  static void check(Source source, Root root) {
    Set<String> declared = null;
    for (MarkupExtensions.AnnotatedLoop loop : root.extensions.annotatedLoops) {
      if (loop.names().isEmpty()) {
        continue;
      }
      MarkupNames inside = new MarkupNames();
      inside.visitFragment(loop.block().body);
      if (loop.block().key != null) {
        inside.visitEmbedded(loop.block().key);
      }
      for (Identifier name : loop.names()) {
        if (inside.mentions(name.name)) {
          declared = declared == null ? declaredIn(root.markup) : declared;
          if (!declared.contains(name.name)) {
            warn(source, root, loop, name);
            break;
          }
        }
      }
    }
  }

  private static Set<String> declaredIn(Fragment markup) {
    MarkupNames names = new MarkupNames();
    names.visitFragment(markup);
    return names.declared;
  }

  private static void warn(
      Source source, Root root, MarkupExtensions.AnnotatedLoop loop, Identifier name) {
    List<String> details =
        List.of(
            source.slice(requireNonNull(loop.block().item)),
            source.slice(loop.type()),
            name.name,
            source.slice(loop.block().collection.expression));
    Span type = loop.type();
    root.earlyWarnings.add(
        new Finding(BlockExtensionCode.EACH_AMBIGUOUS_ANNOTATION, type.start, type.end, details));
  }
}
