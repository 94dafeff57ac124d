package dev.lissom.compiler.internal.analyze.check;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for all that is written in braces: blocks, snippets and tags. */
final class BlockChecks {
  /** How much of a tag an error in its opening marks. */
  private static final int OPENING = 5;

  /** How far before its pattern the opening of a {@code then} or {@code catch} is looked for. */
  private static final int CLAUSE_OPENING = 10;

  /** For the name of each snippet so far, whether one of that name is hoisted. */
  final Map<String, Boolean> snippetNames = new HashMap<>();

  private final Analysis analysis;
  private final String source;

  BlockChecks(Analysis analysis) {
    this.analysis = analysis;
    source = analysis.unit.source().text;
  }

  void check(TemplateNode node) {
    if (node instanceof DeclarationTag tag) {
      checkDeclaration(tag);
      return;
    }
    boolean isStrictEach = node instanceof EachBlock && !analysis.settings.takesSvelte4Markup();
    if (analysis.runes || isStrictEach || node instanceof RenderTag) {
      checkOpening(node);
    }
    for (Fragment branch : node.fragments()) {
      if (branch.nodes.size() == 1
          && branch.nodes.get(0) instanceof Text text
          && Spaces.isBlank(text.raw)) {
        analysis.unit.warnings().add(MarkupCode.BLOCK_EMPTY, text);
      }
    }
    switch (node.kind()) {
      case CONST_TAG -> {
        checkConst(node);
        rejectLetNames((ConstTag) node);
      }
      case RENDER_TAG ->
          reject(
              ((RenderTag) node).call.arguments,
              Kind.SPREAD,
              MarkupCode.RENDER_TAG_INVALID_SPREAD_ARGUMENT);
      case SNIPPET_BLOCK -> {
        LegacyMarkupChecks.rejectLet((SnippetBlock) node);
        reject(
            ((SnippetBlock) node).parameters, Kind.REST, MarkupCode.SNIPPET_INVALID_REST_PARAMETER);
      }
      case EACH_BLOCK -> checkEach((EachBlock) node);
      case AWAIT_BLOCK -> {
        checkClause(((AwaitBlock) node).value, ":then");
        checkClause(((AwaitBlock) node).error, ":catch");
        rejectAwait(((AwaitBlock) node).value);
        rejectAwait(((AwaitBlock) node).error);
      }
      default -> {}
    }
  }

  private void checkOpening(TemplateNode node) {
    int sigil = Spaces.skip(source, node.start + 1);
    if (sigil > node.start + 1) {
      throw MarkupCode.BLOCK_UNEXPECTED_CHARACTER.at(
          node.start, node.start + OPENING, source.substring(sigil, sigil + 1));
    }
  }

  private void checkClause(@Nullable Expression pattern, String keyword) {
    if (pattern == null || !analysis.runes) {
      return;
    }
    int sigil = Spaces.skipBack(source, pattern.start) - keyword.length();
    if (source.startsWith(keyword, sigil)) {
      int brace = Spaces.skipBack(source, sigil) - 1;
      int from = pattern.start - CLAUSE_OPENING;
      if (brace >= from && brace < sigil - 1) {
        throw MarkupCode.BLOCK_UNEXPECTED_CHARACTER.at(from, pattern.start, ":");
      }
    }
  }

  private static void reject(List<Expression> list, Kind kind, Code code) {
    for (Expression entry : list) {
      if (entry.kind() == kind) {
        throw code.at(entry);
      }
    }
  }

  private static void rejectAwait(@Nullable Expression pattern) {
    if (pattern != null && pattern.kind() != Kind.IDENTIFIER && Awaits.in(pattern)) {
      throw MarkupCode.BLOCK_INVALID_AWAIT.at(pattern);
    }
  }

  private static void checkEach(EachBlock block) {
    rejectAwait(block.item);
    if (block.item instanceof Identifier item
        && (item.name.equals("$state") || item.name.equals("$derived"))) {
      throw RuneCode.STATE_INVALID_PLACEMENT.at(block, item.name);
    }
    if (block.item == null && block.key != null && block.isKeyed()) {
      throw MarkupCode.EACH_KEY_WITHOUT_AS.at(block.key.expression);
    }
  }

  private static void checkConst(TemplateNode tag) {
    TemplateNode parent = tag.parent();
    boolean allowed =
        parent instanceof Element element
            ? switch (element.kind()) {
              case COMPONENT, SVELTE_COMPONENT, SVELTE_FRAGMENT, SVELTE_BOUNDARY -> true;
              default -> element.isDomElement() && element.attribute("slot") != null;
            }
            : parent != null;
    if (!allowed) {
      throw MarkupCode.CONST_TAG_INVALID_PLACEMENT.at(tag);
    }
  }

  /** An element's {@code let:} names and constants are declared side by side. */
  private void rejectLetNames(ConstTag tag) {
    if (!(tag.parent() instanceof Element owner)
        || !(owner.isDomElement()
            || (owner.kind() == NodeKind.SVELTE_FRAGMENT && !analysis.settings.server()))) {
      return;
    }
    Scope around = requireNonNull(requireNonNull(owner.children.scope).parent);
    for (Identifier name : Patterns.names(tag.target)) {
      Binding earlier = around.own(name.name);
      if (earlier != null && owner.contains(earlier.declaration)) {
        throw NameCode.DECLARATION_DUPLICATE.at(name, name.name);
      }
    }
  }

  private void checkDeclaration(DeclarationTag tag) {
    if (!analysis.runes && !analysis.maybeRunes && !tag.reactive) {
      throw LegacyCode.DECLARATION_TAG_NO_LEGACY_MODE.at(tag);
    }
    if (tag.parent() == null) {
      for (Identifier name : Patterns.declaredBy(tag.declaration)) {
        rejectInstanceName(name);
      }
    }
  }

  /** Checks that nothing else claims the name of a snippet. */
  void checkName(SnippetBlock snippet) {
    String name = snippet.name.name;
    snippetNames.put(name, snippet.hoisted || snippetNames.getOrDefault(name, false));
    if (snippet.parent() == null) {
      rejectInstanceName(snippet.name);
    }
    if (snippet.hoisted && analysis.resolution.module.own(name) != null) {
      throw NameCode.DECLARATION_DUPLICATE.at(snippet.name, name);
    }
    if (!(snippet.parent() instanceof Element owner) || !owner.isComponent()) {
      return;
    }
    if (owner.kind() == NodeKind.COMPONENT
        && (owner.attribute(name) != null || owner.find(AttributeKind.BIND, name) != null)) {
      throw MarkupCode.SNIPPET_SHADOWING_PROP.at(snippet, name);
    }
    if (name.equals("children")) {
      for (TemplateNode sibling : owner.children.nodes) {
        if (sibling.kind() != NodeKind.SNIPPET_BLOCK && !sibling.isTrivia()) {
          throw MarkupCode.SNIPPET_CONFLICT.at(snippet);
        }
      }
    }
  }

  /** The top level of the markup and the instance script become one function. */
  private void rejectInstanceName(Identifier name) {
    if (analysis.resolution.instance.own(name.name) != null) {
      throw NameCode.DECLARATION_DUPLICATE.at(name, name.name);
    }
  }
}
