package dev.lissom.compiler.internal;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.diagnostic.DeepStack;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.template.parse.Recovered;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Every error and warning of a file that is known to have an error. */
public record Survey(Source source, List<Finding> errors, List<Finding> warnings) {
  /** These say that nothing uses a thing, which broken code elsewhere may well do. */
  private static final Set<String> UNUSED =
      Set.of("css_unused_selector", "export_let_unused", "component_name_lowercase");

  public static Survey of(String text, Settings settings, boolean isModule) {
    return DeepStack.callIfNeeded(onDeepStack -> take(text, settings, isModule, onDeepStack));
  }

  private static Survey take(
      String text, Settings settings, boolean isModule, boolean onDeepStack) {
    Recovered file =
        isModule
            ? Recovered.module(text, settings.filename().endsWith(".ts"), onDeepStack)
            : Recovered.component(text, settings.extensions(), onDeepStack);
    Errors errors = file.unit().errors();
    if (!errors.isExhausted()) {
      Pipeline.check(file, settings, isModule);
    }
    List<Finding> warnings = new ArrayList<>();
    for (Finding warning : file.unit().warnings().reported()) {
      if (!errors.isDoubted(warning.start(), warning.end())
          && !(errors.hasDoubts() && UNUSED.contains(warning.code().id()))) {
        warnings.add(warning);
      }
    }
    return new Survey(file.unit().source(), errors.all(), warnings);
  }
}
