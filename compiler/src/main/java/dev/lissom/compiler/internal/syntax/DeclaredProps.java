package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Analyzer;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.lower.Lowering;
import dev.lissom.compiler.internal.lower.Target;
import dev.lissom.compiler.internal.template.parse.TemplateParser;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The props that a component can read.
 *
 * @param names as the parent spells them, in the order of their declarations
 * @param rest absent if the component can read no others
 */
public record DeclaredProps(List<String> names, @Nullable Rest rest) {
  /** They accept the syntax of every component, whatever options its project has. */
  private static final Settings LENIENT =
      new Settings(
          Settings.UNKNOWN_FILE,
          /* name= */ null,
          /* server= */ true,
          /* dev= */ false,
          /* hmr= */ false,
          /* async= */ true,
          /* extensions= */ true,
          /* runes= */ null,
          /* customElement= */ false,
          /* accessors= */ false,
          /* immutable= */ false,
          Namespace.HTML,
          /* injectCss= */ false,
          /* cssHasher= */ null,
          /* preserveComments= */ false,
          /* preserveWhitespace= */ false,
          /* treeFragments= */ false,
          /* discloseVersion= */ false,
          /* componentApi4= */ false);

  /** The span of the name by which a component takes props that it does not declare. */
  public record Rest(int start, int end) {}

  /** Null if the component has an error that hides them, which compiling it reports. */
  public static @Nullable DeclaredProps of(String source) {
    Syntax syntax = Syntax.ofComponent(source, LENIENT.extensions());
    String text = withoutStyle(syntax);
    // The walk has the stack that this text needs, so the parser need not ask for one.
    return syntax
        .walk(() -> Optional.ofNullable(read(new Unit(text, /* onDeepStack= */ true))))
        .orElse(null);
  }

  /** A style may be in a language that only the bundler reads. The offsets stay as they are. */
  private static String withoutStyle(Syntax syntax) {
    String text = syntax.text();
    Style style = syntax.root().style;
    return style == null
        ? text
        : text.substring(0, style.start)
            + " ".repeat(style.end - style.start)
            + text.substring(style.end);
  }

  private static @Nullable DeclaredProps read(Unit unit) {
    try {
      Root root = TemplateParser.parse(unit, LENIENT.extensions());
      Target target =
          new Target(LENIENT.server(), LENIENT.dev(), LENIENT.async(), root.options.runes);
      Lowering.lower(unit, target, root, /* isComponent= */ true);
      Analysis analysis = Analyzer.declarations(unit, LENIENT, root);
      List<String> names = new ArrayList<>();
      for (Binding prop : analysis.props()) {
        names.add(prop.propName());
      }
      return new DeclaredProps(List.copyOf(names), restOf(analysis));
    } catch (Fault e) {
      return null;
    }
  }

  private static @Nullable Rest restOf(Analysis analysis) {
    for (Binding binding : analysis.resolution.instance.bindings()) {
      if (binding.kind == BindingKind.REST_PROP) {
        // `this`, `$$props` and `$$restProps` are declared nowhere.
        boolean isImplied =
            binding.declarationKind == DeclarationKind.SYNTHETIC && !binding.references.isEmpty();
        Identifier name = isImplied ? binding.references.get(0).node() : binding.node;
        return new Rest(name.start, name.end);
      }
    }
    return null;
  }
}
