package dev.lissom.compiler.internal.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** The codes of all the compiler's warnings. */
public final class WarningCodes {
  private WarningCodes() {}

  public static List<String> all() {
    Code[][] catalogue = {
      A11yCode.values(),
      AttributeCode.values(),
      BlockExtensionCode.values(),
      CssCode.values(),
      DeprecationCode.values(),
      LegacyCode.values(),
      MarkupCode.values(),
      NameCode.values(),
      OptionCode.values(),
      RuneCode.values(),
      RuneExtensionCode.values(),
      ScriptCode.values(),
      SyntaxCode.values()
    };
    List<String> codes = new ArrayList<>();
    for (Code[] topic : catalogue) {
      for (Code code : topic) {
        if (!code.wording().isError()) {
          codes.add(code.id());
        }
      }
    }
    return codes;
  }
}
