package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Reads one tag or text at a time, and hands one that fails to the repair for its kind. */
final class BrokenNodes {
  private final Cursor cursor;
  private final Mender mender;
  private final Pairing pairing;
  private final Nesting nesting;

  /** Reads the tag at an offset as a branch, whatever its sigil. */
  private final IntConsumer asBranch;

  BrokenNodes(Cursor cursor, Mender mender, Nesting nesting, IntConsumer asBranch) {
    this.cursor = cursor;
    this.asBranch = asBranch;
    this.mender = mender;
    this.nesting = nesting;
    pairing = mender.pairing;
  }

  /** Always moves on. */
  void read(Runnable node) {
    int start = cursor.position;
    mender.beginTag();
    long depth = nesting.mark();
    try {
      try {
        node.run();
      } catch (Fault fault) {
        nesting.restore(depth);
        repair(start, fault, node);
      }
    } catch (Fault beyondRepair) {
      mender.errors.add(beyondRepair);
      mender.skip(start, cursor.end);
      pairing.excuseRestIfAtEnd(cursor.end);
    }
    mender.endTag(start);
  }

  private void repair(int start, Fault fault, Runnable node) {
    if (!mender.errors.mayRepair(fault)) {
      throw fault;
    }
    if (cursor.chars[start] == '<') {
      if (cursor.chars[start + 1] == '/') {
        pairing.closingTag(start, start + 2, fault);
      } else {
        skipOpeningTag(start, fault);
      }
      return;
    }
    int sigil = cursor.afterSpace(start + 1);
    char kind = cursor.chars[sigil];
    if (kind == '/' && cursor.chars[sigil + 1] != '/' && cursor.chars[sigil + 1] != '*') {
      pairing.closingTag(start, sigil + 1, fault);
    } else if (kind == ':') {
      branch(start, fault, node);
    } else if (kind != '#') {
      otherTag(start, sigil, fault, node);
    } else if (namesBranch(sigil + 1)) {
      branch(start, fault, () -> asBranch.accept(start));
    } else if (mends(start, fault, node)) {
      pairing.excuse(start);
    } else {
      pairing.standIn(start);
    }
  }

  /** It may be the tag of a block that has lost its sigil, as the lines around it show. */
  private void otherTag(int start, int first, Fault fault, Runnable node) {
    TagExtents extents = mender.extents;
    if (pairing.linesUpWithInnermost(start)) {
      mender.skip(start, mender.report(start, fault, false));
      pairing.endOrBranch(start, cursor.position);
    } else if (extents.leadsDeeperLines(start) && extents.partnerOf(start) != NOWHERE) {
      mender.skip(start, mender.report(start, fault, false));
      pairing.standIn(start);
    } else {
      mends(start, fault, node);
      if (startsWithKeyword(first)) {
        pairing.owe(Pairing.ANY);
      }
    }
  }

  private boolean startsWithKeyword(int offset) {
    return switch (wordAt(offset)) {
      case "if", "each", "await", "key", "snippet", "for", "range", "with", "switch" -> true;
      default -> false;
    };
  }

  private boolean namesBranch(int offset) {
    return switch (wordAt(offset)) {
      case "else", "elseif", "then", "catch", "finally", "case", "default" -> true;
      default -> false;
    };
  }

  private String wordAt(int offset) {
    return cursor.text.substring(offset, Characters.identifierEnd(cursor.text, offset));
  }

  private void branch(int start, Fault fault, Runnable node) {
    if (pairing.branch(start) || pairing.explainsBranch()) {
      mender.silence();
    }
    if (!mends(start, fault, node)) {
      pairing.strayBranch(start);
    }
  }

  private boolean mends(int start, Fault fault, Runnable node) {
    Supplier<Boolean> again =
        () -> {
          node.run();
          return true;
        };
    return mender.braces(start, fault, false, again) != null;
  }

  /** A lone {@code <} costs only itself; a tag, or a comment, also the rest of it on its line. */
  private void skipOpeningTag(int start, Fault fault) {
    mender.report(fault);
    mender.silence();
    int end = mender.extents.after('>', start + 1);
    mender.skip(start, Math.max(end, start + 1));
    if (pairing.linesUpWithInnermost(start)) {
      pairing.endOrBranch(start, cursor.position);
    } else if (cursor.chars[start + 1] != ' ') {
      pairing.owe(Pairing.ANY);
      pairing.excuseInnermost();
    }
    pairing.excuseRestIfAtEnd(Math.max(cursor.position, fault.finding.start()));
  }
}
