package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.JsCode;

/** The parts of TypeScript that mean something at run time, and so cannot simply be dropped. */
enum Unerasable {
  ENUM("an enum", "Use an object with `as const`, or a union of strings."),
  NAMESPACE("a namespace that holds values", "Move the values to a module."),
  DECORATOR("a decorator", "Call the function yourself."),
  ACCESSOR("an `accessor` field", "Write a getter and a setter."),
  PARAMETER_PROPERTY("a parameter property", "Declare the field, and assign it in the body."),
  COMMON_JS("this form of import or export", "Use a standard `import` or `export`.");

  private final String what;
  private final String fix;

  Unerasable(String what, String fix) {
    this.what = what;
    this.fix = fix;
  }

  Fault at(int start, int end) {
    return JsCode.TYPESCRIPT_INVALID_FEATURE.at(start, end, what, fix);
  }
}
