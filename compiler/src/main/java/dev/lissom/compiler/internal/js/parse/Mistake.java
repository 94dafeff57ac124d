package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.JsCode;
import dev.lissom.compiler.internal.diagnostic.Wording;
import java.util.List;

/** The ways to break the grammar. All are reported as {@link JsCode#JS_PARSE_ERROR}. */
enum Mistake {
  EXPECTED("expected %1, but found %2", "Look for a missing bracket, comma or operator before it."),
  TYPE_IN_JAVASCRIPT(
      "expected %1, but found `:`", "If this is a type, add `lang=\"ts\"` to the script."),
  STRAY_CHARACTER("%1 cannot stand here", "Remove it, or put it in a string."),
  UNCLOSED("this %1 is never closed", "End it with %2."),
  BAD_ESCAPE(
      "this escape sequence is not valid",
      "Write `\\xFF`, `\\uFFFF` or `\\u{10FFFF}`, or `\\\\` for a backslash."),
  BAD_NUMBER(
      "this number is malformed",
      "Remove any leading zero, keep `_` between digits, and put a space before a name."),
  BAD_REGEX("this regular expression has %1", "Correct it, or escape the character with `\\`."),
  BAD_REGEX_FLAGS(
      "`%1` are not valid flags", "Use each of `dgimsuvy` at most once, and not `u` with `v`."),
  RESERVED_WORD("`%1` is reserved here", "Choose another name."),
  REDECLARED("`%1` is already declared", "Rename or remove one of the two."),
  NOT_ASSIGNABLE("this cannot be assigned to", "Use a variable, a property or a pattern."),
  NOT_BINDABLE("this cannot be a parameter", "Use a name or a pattern, without parentheses."),
  REST_NOT_LAST("nothing may follow a rest element", "Put it last, with no comma after it."),
  SHORTHAND_DEFAULT("only a pattern can have a default value", "Write `:` in place of `=`."),
  DUPLICATE_PROTO("`__proto__` is set twice", "Remove one of the two."),
  AMBIGUOUS_OPERATOR("`%1` cannot be mixed with the other operator", "Add parentheses."),
  OPTIONAL_CHAIN("an optional chain cannot be %1", "Write `.` in place of `?.`."),
  BAD_DELETE("a variable or private field cannot be deleted", "Assign `undefined` to it."),
  MISPLACED("%1 cannot be used here", "It belongs %2."),
  IN_PARAMETERS("`%1` cannot be used in parameters", "Move it into the body."),
  STRICT_DIRECTIVE("'use strict' needs plain parameters", "Remove it: a module is strict already."),
  ACCESSOR_PARAMETERS(
      "this accessor has the wrong parameters", "A getter takes none, and a setter takes one."),
  BAD_CONSTRUCTOR("a constructor must be a plain method", "Remove the modifier, or rename it."),
  UNDECLARED_PRIVATE("`#%1` is not declared in a class around it", "Add a field of that name."),
  NEEDS_VALUE("this declaration needs a value", "Add `= value`."),
  LOOP_VARIABLE("the variable of this loop cannot have a value", "Remove the `= value`."),
  NEEDS_BLOCK("a declaration cannot stand alone here", "Put braces around it."),
  LINE_BREAK("a line break cannot follow `throw`", "Start the value on the same line."),
  LONE_TRY("`try` needs a `catch` or a `finally`", "Add one."),
  UNKNOWN_LABEL("there is no `%1` to jump to", "Name a label around it; `continue` needs a loop."),
  USING("`using` declarations are not supported", "Use `const` with `try` and `finally`."),
  DUPLICATE_EXPORT("`%1` is exported twice", "Rename or remove one of the two."),
  UNDEFINED_EXPORT("`%1` is exported but not declared", "Declare or import it."),
  BAD_MODULE_NAME("this string cannot be used as a name here", "Use an identifier."),
  BAD_MODIFIER("`%1` is not allowed here", "Remove it, or check the order of the modifiers."),
  ONLY_DECLARED("this is only declared, so it cannot have a %1", "Remove the %1."),
  BAD_TUPLE("a required element cannot follow an optional one", "Move it, or add `?`.");

  private final String problem;
  private final String fix;

  Mistake(String problem, String fix) {
    this.problem = problem;
    this.fix = fix;
  }

  Fault at(int offset, String... details) {
    List<String> all = List.of(details);
    return JsCode.JS_PARSE_ERROR.at(
        offset, offset, Wording.fill(problem, all), Wording.fill(fix, all));
  }
}
