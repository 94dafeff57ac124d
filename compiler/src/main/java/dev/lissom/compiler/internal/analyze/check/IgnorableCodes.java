package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.AttributeCode;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.diagnostic.OptionCode;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The codes that {@code svelte-ignore} may name. */
final class IgnorableCodes {
  private static final String ACCESSIBILITY =
      "accesskey aria_activedescendant_has_tabindex aria_attributes autocomplete_valid autofocus"
          + " click_events_have_key_events consider_explicit_label distracting_elements"
          + " figcaption_index figcaption_parent hidden img_redundant_alt"
          + " incorrect_aria_attribute_type incorrect_aria_attribute_type_boolean"
          + " incorrect_aria_attribute_type_id incorrect_aria_attribute_type_idlist"
          + " incorrect_aria_attribute_type_integer incorrect_aria_attribute_type_token"
          + " incorrect_aria_attribute_type_tokenlist incorrect_aria_attribute_type_tristate"
          + " interactive_supports_focus invalid_attribute label_has_associated_control"
          + " media_has_caption misplaced_role misplaced_scope missing_attribute missing_content"
          + " mouse_events_have_key_events no_abstract_role"
          + " no_interactive_element_to_noninteractive_role no_noninteractive_element_interactions"
          + " no_noninteractive_element_to_interactive_role no_noninteractive_tabindex"
          + " no_redundant_roles no_static_element_interactions positive_tabindex"
          + " role_has_required_aria_props role_supports_aria_props"
          + " role_supports_aria_props_implicit unknown_aria_attribute unknown_role";

  /** The warnings of the runtime whose checks can be left out of the output. */
  private static final String RUNTIME =
      "await_reactivity_loss await_waterfall binding_property_non_reactive"
          + " hydration_attribute_changed hydration_html_changed ownership_invalid_binding"
          + " ownership_invalid_mutation state_snapshot_uncloneable";

  private static final Set<String> CODES = new HashSet<>(List.of(RUNTIME.split(" ")));

  static {
    for (String rule : ACCESSIBILITY.split(" ", -1)) {
      CODES.add("a11y_" + rule);
    }
    Code[][] catalogue = {
      AttributeCode.values(),
      CssCode.values(),
      LegacyCode.values(),
      MarkupCode.values(),
      NameCode.values(),
      OptionCode.values(),
      RuneCode.values(),
      ScriptCode.values(),
      SyntaxCode.values()
    };
    for (Code[] topic : catalogue) {
      for (Code code : topic) {
        if (!code.wording().isError()) {
          CODES.add(code.id());
        }
      }
    }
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
