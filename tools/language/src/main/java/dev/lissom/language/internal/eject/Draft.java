package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Splices;
import dev.lissom.compiler.internal.syntax.Symbols;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that is being ejected: what was written, and the changes so far. */
final class Draft {
  final Syntax syntax;
  final Root root;
  final Symbols symbols;
  final Splices edits;
  final Tree tree;
  final Layout layout;
  final Additions additions;
  final List<Notice> notices = new ArrayList<>();

  /** Whether the file is in runes mode, which ejecting must not change. */
  final boolean runes;

  /** Whether a script is in a language that nothing can be added in. */
  final boolean hasForeignScript;

  Draft(
      Syntax syntax,
      String source,
      Tree tree,
      boolean runes,
      boolean keepsSpace,
      boolean hasForeignScript) {
    this.hasForeignScript = hasForeignScript;
    this.syntax = syntax;
    this.tree = tree;
    this.runes = runes;
    root = syntax.root();
    symbols = syntax.symbols();
    edits = new Splices(source);
    layout = new Layout(syntax, tree, keepsSpace);
    additions = new Additions(syntax, layout);
  }

  /** The name of a helper for code at a place, which is imported. */
  String helper(String name, Span place) {
    return additions.helper(name, place);
  }

  /** Whether a rune, given without its dollar, is free for use: no variable hides it. */
  boolean mayUse(String rune) {
    return runes && !hasForeignScript && symbols.instanceScope().find(rune) == null;
  }

  /** Whether a variable belongs to the top level of a script. */
  boolean isTopLevel(Binding variable) {
    return symbols.instanceScope().isWithin(variable.scope);
  }

  /** The rune that a node calls, such as {@code $derived.fn}; else the empty string. */
  String runeOf(@Nullable Node node) {
    String rune = runes && node instanceof Call call ? symbols.runeOf(call) : null;
    return rune == null ? "" : rune;
  }

  /** A global's name, as it must be spelled in this file. */
  String global(String name) {
    return tree.declares(name) ? "globalThis." + name : name;
  }

  /** The opening tag of a block, those of its branches, and its closing tag. */
  List<Span> tags(TemplateNode block) {
    return syntax.tags().of(block);
  }

  Span lastTag(TemplateNode block) {
    List<Span> tags = tags(block);
    return tags.get(tags.size() - 1);
  }

  /**
   * Replaces a tag, and keeps its comments.
   *
   * @param moved parts of it that are put elsewhere
   */
  void replaceTag(Span tag, List<?> parts, Object moved) {
    List<Object> comments = new ArrayList<>();
    for (JsComment comment : layout.commentsIn(tag)) {
      if (!holds(parts, comment) && !holds(moved, comment)) {
        String text = layout.text(comment);
        text = text.substring(2, text.length() - (comment.block ? 2 : 0));
        comments.add("<!-- " + text.strip().replace("-->", "-- >") + " -->");
      }
    }
    edits.replace(tag, comments, parts);
  }

  static boolean holds(@Nullable Object part, Span comment) {
    return part instanceof List<?> parts
        ? parts.stream().anyMatch(inner -> holds(inner, comment))
        : part instanceof Span kept && kept.contains(comment);
  }
}
