package dev.lissom.compiler.internal.analyze.check;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads {@code svelte-ignore} comments, and silences their codes in the nodes that they precede.
 */
final class Ignores {
  private static final String KEYWORD = "svelte-ignore";
  private static final int HTML_OPENER = "<!--".length();
  private static final int JS_OPENER = "//".length();

  private final Analysis analysis;
  private final Warnings warnings;
  private final String source;
  private final boolean anyInScripts;

  Ignores(Analysis analysis) {
    this.analysis = analysis;
    warnings = analysis.unit.warnings();
    source = analysis.unit.source().text;
    boolean any = false;
    for (JsComment comment : analysis.root.comments) {
      any |= afterKeyword(source, comment.start + JS_OPENER) >= 0;
    }
    anyInScripts = any;
  }

  /** Takes in the comment before the element, and those inside. */
  void inScript(Script script) {
    if (script.comment != null) {
      silence(codes(script.comment.data, NOWHERE), script.program);
    }
    inCode(script.program);
  }

  void inStyle(Style style) {
    if (style.comment != null) {
      // Svelte counts from the start of this one comment, and not from the start of its text.
      silence(codes(style.comment.data, style.comment.start), style);
    }
  }

  /** Takes in the JavaScript comments of a script, or of a piece of code in the markup. */
  void inCode(Node code) {
    if (anyInScripts) {
      LeadingComments.find(analysis, code, this);
    }
  }

  void apply(JsComment comment, Node node) {
    if (afterKeyword(source, comment.start + JS_OPENER) >= 0) {
      String text = comment.text(analysis.unit.source());
      silence(codes(text, comment.start + JS_OPENER), node);
    }
  }

  /** A comment covers the next node that is neither text nor a comment. */
  void inFragment(Fragment fragment) {
    List<TemplateNode> nodes = fragment.nodes;
    int runStart = 0;
    boolean allowsBidi = false;
    for (int i = 0; i < nodes.size(); i++) {
      TemplateNode node = nodes.get(i);
      if (node instanceof Comment comment) {
        allowsBidi |= codes(comment.data, NOWHERE).contains(Bidi.CODE.id());
      } else if (node.kind() != NodeKind.TEXT) {
        silence(codesIn(nodes, runStart, i), node);
        runStart = i + 1;
      } else if (allowsBidi) {
        // The only warning about text is silenced in all the text that follows.
        warnings.ignore(Bidi.CODE.id(), node);
      }
    }
  }

  /** In a component, a comment also covers the later children, up to one that names a slot. */
  void inComponent(Fragment content) {
    Set<String> carried = new HashSet<>();
    Set<String> forDefaultSlot = new HashSet<>();
    for (TemplateNode node : content.nodes) {
      if (node instanceof Comment comment) {
        carried.addAll(codes(comment.data, comment.start + HTML_OPENER));
      } else if (node instanceof Element element && element.slotName() != null) {
        silence(carried, node);
        carried.clear();
      } else if (!carried.isEmpty() || !forDefaultSlot.isEmpty()) {
        forDefaultSlot.addAll(carried);
        silence(forDefaultSlot, node);
        if (node.kind() != NodeKind.TEXT) {
          forDefaultSlot.clear();
        }
      }
    }
  }

  private List<String> codesIn(List<TemplateNode> nodes, int from, int to) {
    List<String> codes = List.of();
    for (int i = from; i < to; i++) {
      if (nodes.get(i) instanceof Comment comment) {
        codes = codes.isEmpty() ? new ArrayList<>() : codes;
        codes.addAll(codes(comment.data, comment.start + HTML_OPENER));
      }
    }
    return codes;
  }

  private void silence(Collection<String> codes, Span span) {
    if (!codes.isEmpty()) {
      for (String code : codes) {
        warnings.ignore(code, span);
      }
    }
  }

  /**
   * The codes that a comment names. In runes mode commas join them, and what follows is prose; in
   * legacy mode any word may be one.
   *
   * @param offset where the text stands, or {@code NOWHERE} to report no mistakes in it
   */
  private List<String> codes(String text, int offset) {
    int end = afterKeyword(text, 0);
    if (end < 0) {
      return List.of();
    }
    List<String> codes = new ArrayList<>();
    while (end < text.length()) {
      int start = end;
      while (end < text.length() && isCodePart(text.charAt(end))) {
        end++;
      }
      if (start == end) {
        end++;
        continue;
      }
      String word = text.substring(start, end);
      String code = IgnorableCodes.resolve(word);
      if (code != null && (!analysis.runes || code.equals(word))) {
        codes.add(code);
      } else if (analysis.runes && offset != NOWHERE) {
        Code mistake = code == null ? ScriptCode.UNKNOWN_CODE : ScriptCode.LEGACY_CODE;
        warnings.add(mistake, offset + start, offset + end, word, code == null ? word : code);
      }
      if (analysis.runes && !text.startsWith(",", end)) {
        break;
      }
    }
    return codes;
  }

  /** Where the codes begin in a comment whose text starts here; negative for any other comment. */
  private static int afterKeyword(String text, int from) {
    int start = Blanks.skip(text, from);
    int end = start + KEYWORD.length();
    return text.startsWith(KEYWORD, start) && Blanks.skip(text, end) > end ? end : -1;
  }

  private static boolean isCodePart(char c) {
    return c == '_' || c == '-' || c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
