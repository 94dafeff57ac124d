package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Spaces;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes on after a broken rule or declaration: at its semicolon, or in its block. */
final class CssRecovery {
  private final CssScanner in;
  private final String text;
  private final Errors errors;
  private final Nesting nesting;
  private final boolean isCss;
  private final int fileEnd;

  /** Where the closing tag stands, or what is left of it. */
  private int limit;

  private boolean hasError;

  /** Whether an error may have cost a brace, so that unpaired ones need no error of their own. */
  private boolean bracesInDoubt;

  CssRecovery(Unit unit, CssScanner in, boolean isCss) {
    this.in = in;
    this.isCss = isCss;
    text = in.text;
    errors = unit.errors();
    nesting = unit.nesting();
    fileEnd = Math.max(in.position, Spaces.skipBack(text, text.length()));
    limit = findLimit();
  }

  private int findLimit() {
    int tag = text.indexOf("</style", in.position);
    return tag < 0 ? fileEnd : tag;
  }

  boolean atEnd() {
    in.position = Math.min(in.position, fileEnd);
    // The words of the closing tag may have stood in a string or a comment.
    limit = in.position > limit ? findLimit() : limit;
    return in.position >= limit;
  }

  /** Whether the style ends before the block that starts at an offset. */
  boolean endsUnclosed(int start) {
    if (!atEnd()) {
      return false;
    }
    if (!bracesInDoubt) {
      report(SyntaxCode.EXPECTED_TOKEN.at(in.position, in.position, "}"));
    }
    bracesInDoubt = true;
    errors.doubt(start, in.position);
    return true;
  }

  void addItem(List<CssNode> nodes, Supplier<CssNode> item, Supplier<CssBlock> block) {
    int start = in.position;
    long depth = nesting.mark();
    try {
      nodes.add(item.get());
    } catch (Fault fault) {
      nesting.restore(depth);
      if (!errors.mayRepair(fault)) {
        skipRest(start, fault);
        return;
      }
      int end = endOfHead(start);
      char next = end < limit ? text.charAt(end) : 0;
      if (next == '}' && end == start && !nodes.isEmpty()) {
        // A stray brace may have ended a block too early, anywhere before it.
        errors.doubt(nodes.get(0).start, start);
      }
      if (!bracesInDoubt || next == '{') {
        report(fault);
      }
      bracesInDoubt |= next != '{' && fault.finding.code() != CssCode.CSS_EMPTY_DECLARATION;
      skip(start, next == ';' || (end == start && next != '{') ? end + 1 : end);
      if (next == '{') {
        addItem(nodes, () -> standIn(start, end, block.get()), block);
      } else if (text.charAt(start) == '@') {
        nodes.add(standIn(start, end, null));
      }
    }
  }

  /** Keeps the block after a broken head, and the name of an at-rule. */
  private AtRule standIn(int start, int headEnd, @Nullable CssBlock block) {
    errors.doubt(start, in.position);
    if (text.charAt(start) != '@') {
      return new AtRule(start, in.position, "", start, "", block);
    }
    int nameEnd = start + 1;
    while (nameEnd < headEnd && CssText.isNamePart(text.charAt(nameEnd))) {
      nameEnd++;
    }
    String prelude = Spaces.trim(text.substring(nameEnd, headEnd));
    return new AtRule(
        start, in.position, text.substring(start + 1, nameEnd), nameEnd, prelude, block);
  }

  void skipRest(int start, Fault fault) {
    report(fault);
    bracesInDoubt = true;
    skip(start, Math.max(start, limit));
  }

  private void skip(int start, int end) {
    if (in.comments != null) {
      in.comments.tailMap(start).clear();
    }
    errors.forgetFrom(start);
    errors.skip(start, end);
    in.position = end;
  }

  private void report(Fault fault) {
    if (isCss || !hasError) {
      errors.add(fault);
    }
    hasError = true;
  }

  /** The next semicolon or brace. Quotes do not count, since an unclosed one may be the fault. */
  private int endOfHead(int start) {
    int i = start;
    while (i < limit && ";{}".indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }
}
