package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.client.script.Variables;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.emit.Places;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a construct builds its own code with. It renders no node: that is for {@link Children}. */
final class Context {
  final Analysis analysis;
  final Settings settings;
  final boolean dev;
  final boolean runes;
  final ScriptRewriter script;
  final Variables variables;
  final Places places;
  final Names names;
  final Values values;
  final Templates templates;
  final TopLevel topLevel;

  /** How the index is read, in each loop that a {@code bind:group} depends on. */
  private final Map<EachBlock, Expression> indexes = new HashMap<>();

  /** The signal behind each const tag that destructures. */
  private final Map<ConstTag, Identifier> unpackedConstants = new HashMap<>();

  Context(ScriptRewriter script, TopLevel topLevel) {
    this.script = script;
    this.topLevel = topLevel;
    analysis = script.analysis;
    settings = analysis.settings;
    dev = script.dev;
    runes = script.runes;
    variables = script.variables;
    places = script.places;
    names = script.names;
    values = new Values(script);
    templates = new Templates(script);
  }

  Identifier variable(String preferred) {
    return names.id(preferred);
  }

  /** The variable for a DOM element, which the source map joins to the name in its tag. */
  Identifier variableFor(Element element) {
    int start = element.start + 1;
    return new Identifier(start, start + element.name.length(), names.unique(element.name));
  }

  /** The component's own function. */
  Identifier self() {
    return id(analysis.name);
  }

  void setIndex(EachBlock loop, Expression read) {
    indexes.put(loop, read);
  }

  Expression indexOf(EachBlock loop) {
    return requireNonNull(indexes.get(loop));
  }

  Identifier signalOf(ConstTag tag) {
    return unpackedConstants.computeIfAbsent(tag, unused -> variable("computed_const"));
  }

  /** The call as a statement; in development, the runtime notes where it stands. */
  Statement located(Expression call, String type, Span place, @Nullable Node detail) {
    if (!dev) {
      return statement(call);
    }
    return statement(
        rt(
            "add_svelte_meta",
            arrow(call),
            string(type),
            self(),
            places.line(place),
            places.column(place),
            detail == null ? null : object(detail)));
  }

  /** In development, the file, line and column of a node. */
  @Nullable Expression location(Span place) {
    return dev
        ? array(ModuleParts.filename(analysis), places.line(place), places.column(place))
        : null;
  }
}
