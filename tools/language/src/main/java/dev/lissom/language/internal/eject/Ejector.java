package dev.lissom.language.internal.eject;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.syntax.Edited;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the extensions of a file, and hands each to the class for its kind. */
public final class Ejector {
  /** The new text, the helpers that it imports, and what its author should know. */
  record Result(Edited edited, Set<String> helpers, List<Notice> notices) {}

  private static final Pattern RUNE = Pattern.compile("\\$(state|derived|effect|props)\\b\\s*[(.]");

  private final Syntax syntax;
  private final Languages languages;
  private final Tree tree;
  private final boolean runes;
  private final boolean keepsSpace;

  public Ejector(Languages languages, CompileOptions options) {
    this.languages = languages;
    syntax = languages.syntax;
    tree = syntax.walk(() -> new Tree(syntax));
    InlineOptions inline = syntax.root().options;
    Object chosen = inline.runes == null ? options.get("runes") : inline.runes;
    runes =
        !languages.isComponent
            || (chosen == null
                ? syntax.symbols().usesRunes() || RUNE.matcher(languages.foreignCode()).find()
                : chosen.equals(true));
    keepsSpace =
        Boolean.TRUE.equals(
            inline.preserveWhitespace == null
                ? options.get("preserveWhitespace")
                : inline.preserveWhitespace);
  }

  /** Whether the file has an extension, rightly used or not. */
  public boolean isNeeded() {
    return tree.markup.stream().anyMatch(node -> node instanceof ExtensionBlock || node.isExtended)
        || !ThisProps.in(tree).isEmpty()
        || tree.code.stream().anyMatch(node -> node instanceof Call call && isExtended(call));
  }

  private boolean isExtended(Call call) {
    String rune = runes ? syntax.symbols().runeOf(call) : null;
    return rune != null
        && switch (rune) {
          case "$prop", "$prop.bindable", "$prop.rest", "$derived.async", "$effect.async" -> true;
          case "$inspect" -> Inspections.isExtended(tree, call);
          default -> Deriveds.isExtended(rune, call);
        };
  }

  /**
   * Rewrites a file that compiles.
   *
   * @param helpers what the file imports the helpers from
   */
  Result eject(String helpers) {
    return syntax.walk(
        () -> {
          Draft draft =
              new Draft(
                  syntax,
                  languages.source,
                  tree,
                  runes,
                  keepsSpace,
                  languages.foreignScript != null);
          draft.additions.reserveWords(languages.foreignCode());
          rewrite(draft);
          draft.additions.finish(draft.edits, helpers, languages.foreignScript);
          draft.layout.finish(draft.edits);
          return new Result(draft.edits.result(), draft.additions.helpers(), draft.notices);
        });
  }

  private void rewrite(Draft draft) {
    Props props = new Props(draft);
    ThisProps.eject(draft, props);
    props.finish();
    for (Node node : tree.code) {
      if (node instanceof Call call && isExtended(call)) {
        rune(draft, call);
      }
    }
    Scopes scopes = new Scopes(draft);
    Cells cells = new Cells(draft);
    for (TemplateNode node : tree.markup) {
      if (node instanceof ForBlock block) {
        ForLoops.eject(draft, block);
        LoopSubjects.check(draft, block);
      } else if (node instanceof RangeBlock block) {
        Ranges.eject(draft, block);
      } else if (node instanceof WithBlock block) {
        WithBlocks.eject(draft, scopes, cells, block);
      } else if (node instanceof SwitchBlock block) {
        Switches.eject(draft, scopes, block);
      } else if (node instanceof FinallyBlock block) {
        FinallyBranches.eject(draft, scopes, block);
      } else if (node instanceof DebugTag tag && tag.isExtended) {
        DebugTags.eject(draft, scopes, tag);
      }
    }
    cells.finish();
  }

  private static void rune(Draft draft, Call call) {
    String rune = draft.runeOf(call);
    switch (rune) {
      case "$derived.async" -> AsyncRunes.derived(draft, call);
      case "$effect.async" -> AsyncRunes.effect(draft, call);
      case "$inspect" -> Inspections.eject(draft, call);
      case "$prop", "$prop.bindable", "$prop.rest" -> {}
      default -> Deriveds.eject(draft, rune, call);
    }
  }
}
