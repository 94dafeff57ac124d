package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;

/** Warns of the invisible characters that reorder text, with which code can be disguised. */
final class Bidi {
  static final Code CODE = ScriptCode.BIDIRECTIONAL_CONTROL_CHARACTERS;

  private Bidi() {}

  static void check(Unit unit, Text text) {
    int start = indexOfControl(text.data, 0);
    while (start >= 0) {
      int end = start + 1;
      while (end < text.data.length() && isControl(text.data.charAt(end))) {
        end++;
      }
      unit.warnings().add(CODE, text.start + start, text.start + end);
      start = indexOfControl(text.data, end);
    }
  }

  static void check(Unit unit, StringLiteral literal) {
    if (indexOfControl(literal.value, 0) >= 0) {
      unit.warnings().add(CODE, literal);
    }
  }

  static void check(Unit unit, TemplateLiteral template) {
    String source = unit.source().text;
    List<Expression> holes = template.expressions;
    for (int i = 0; i <= holes.size(); i++) {
      if (indexOfControl(template.quasis.get(i).cooked(), 0) >= 0) {
        int opener = i == 0 ? template.start : source.indexOf('}', holes.get(i - 1).end);
        int end =
            i == holes.size() ? template.end - 1 : source.lastIndexOf("${", holes.get(i).start - 1);
        unit.warnings().add(CODE, opener + 1, end);
      }
    }
  }

  private static int indexOfControl(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (isControl(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isControl(char c) {
    return c >= 0x202A && (c <= 0x202E || (c >= 0x2066 && c <= 0x2069));
  }
}
