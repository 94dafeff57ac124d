package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.WarningCodes;
import dev.lissom.compiler.internal.source.WordList;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The codes that {@code svelte-ignore} may name. */
final class IgnorableCodes {
  /** The warnings of the runtime whose checks can be left out of the output. */
  private static final String RUNTIME =
      "await_reactivity_loss await_waterfall binding_property_non_reactive"
          + " hydration_attribute_changed hydration_html_changed ownership_invalid_binding"
          + " ownership_invalid_mutation state_snapshot_uncloneable";

  private static final Set<String> CODES = new HashSet<>(WordList.of(RUNTIME));

  static {
    CODES.addAll(WarningCodes.all());
  }

  private IgnorableCodes() {}

  /** The code that this is, or that it was the name of in Svelte 4. */
  static @Nullable String resolve(String name) {
    String code =
        switch (name) {
          case "a11y-structure" -> "a11y_figcaption_parent";
          case "avoid-is" -> "attribute_avoid_is";
          case "empty-block" -> "block_empty";
          case "illegal-attribute-character" -> "attribute_illegal_colon";
          case "invalid-html-attribute" -> "attribute_invalid_property_name";
          case "invalid-rest-eachblock-binding" -> "bind_invalid_each_rest";
          case "non-top-level-reactive-declaration" -> "reactive_declaration_invalid_placement";
          case "unused-export-let" -> "export_let_unused";
          default -> name.replace('-', '_');
        };
    return CODES.contains(code) ? code : null;
  }
}
