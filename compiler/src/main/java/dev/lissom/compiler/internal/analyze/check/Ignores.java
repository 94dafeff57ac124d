package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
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

  /** What some comments say: the codes that they name, and their mistakes in naming them. */
  private static final class Request {
    final Set<String> codes = new HashSet<>();
    final List<Finding> mistakes = new ArrayList<>();

    void add(Request other) {
      codes.addAll(other.codes);
      mistakes.addAll(other.mistakes);
    }

    boolean isEmpty() {
      return codes.isEmpty() && mistakes.isEmpty();
    }

    void clear() {
      codes.clear();
      mistakes.clear();
    }
  }

  /** Takes in the comment before the element, and those inside. */
  void inScript(Script script) {
    if (script.comment != null) {
      grant(read(script.comment), script.program);
    }
    inCode(script.program);
  }

  void inStyle(Style style) {
    if (style.comment != null) {
      // Svelte counts from the start of this one comment, and not from the start of its text.
      grant(read(style.comment.data, style.comment.start), style);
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
      grant(read(comment.text(analysis.unit.source()), comment.start + JS_OPENER), node);
    }
  }

  /** A comment covers the next node that is neither text nor a comment. */
  void inFragment(Fragment fragment) {
    Request pending = null;
    boolean allowsBidi = false;
    for (int i = 0; i < fragment.nodes.size(); i++) {
      TemplateNode node = fragment.nodes.get(i);
      if (node instanceof Comment comment) {
        pending = pending == null ? new Request() : pending;
        pending.add(read(comment));
        allowsBidi |= pending.codes.contains(Bidi.CODE.id());
      } else if (node.kind() != NodeKind.TEXT && pending != null) {
        grant(pending, node);
        pending = null;
      } else if (node.kind() == NodeKind.TEXT && allowsBidi) {
        // The only warning about text is silenced in all the text that follows.
        warnings.ignore(Bidi.CODE.id(), node);
      }
    }
  }

  /**
   * In a component, Svelte repeats a comment before each later child, up to one that names a slot;
   * so it covers them all, and its mistakes are reported for each.
   */
  void inComponent(Fragment content) {
    Request repeated = new Request();
    Request pending = new Request();
    for (TemplateNode node : content.nodes) {
      if (node instanceof Comment comment) {
        repeated.add(read(comment));
      } else if (node instanceof Element element && element.slotName() != null) {
        grant(repeated, node);
        repeated.clear();
      } else if (!repeated.isEmpty() || !pending.isEmpty()) {
        pending.add(repeated);
        if (node.kind() == NodeKind.TEXT) {
          silence(pending, node);
        } else {
          grant(pending, node);
          pending.clear();
        }
      }
    }
  }

  private void grant(Request request, Span span) {
    for (Finding mistake : request.mistakes) {
      warnings.add(mistake);
    }
    silence(request, span);
  }

  private void silence(Request request, Span span) {
    for (String code : request.codes) {
      warnings.ignore(code, span);
    }
  }

  private Request read(Comment comment) {
    return read(comment.data, comment.start + HTML_OPENER);
  }

  /**
   * In runes mode commas join the codes, and what follows them is prose; in legacy mode any word
   * may be one.
   */
  private Request read(String text, int offset) {
    Request request = new Request();
    int end = afterKeyword(text, 0);
    while (end >= 0 && end < text.length()) {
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
        request.codes.add(code);
      } else if (analysis.runes) {
        Code mistake = code == null ? ScriptCode.UNKNOWN_CODE : ScriptCode.LEGACY_CODE;
        List<String> details = code == null ? List.of(word) : List.of(word, code);
        request.mistakes.add(new Finding(mistake, offset + start, offset + end, details));
      }
      if (analysis.runes && !text.startsWith(",", end)) {
        break;
      }
    }
    return request;
  }

  /** Where the codes begin in a comment whose text starts here; negative for any other comment. */
  private static int afterKeyword(String text, int from) {
    int start = Spaces.skip(text, from);
    int end = start + KEYWORD.length();
    return text.startsWith(KEYWORD, start) && Spaces.skip(text, end) > end ? end : -1;
  }

  private static boolean isCodePart(char c) {
    return c == '_' || c == '-' || c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
