package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.AttributeCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for {@code bind:}: what each element offers, and what it may be bound to. */
final class BindChecks {
  private final Analysis analysis;
  private final WriteChecks writes;

  BindChecks(Analysis analysis, WriteChecks writes) {
    this.analysis = analysis;
    this.writes = writes;
  }

  void check(Element element, Directive bind) {
    if (!element.isComponent() && !bind.name.equals("this")) {
      checkOffered(element, bind);
      checkAttributes(element, bind);
    }
    Expression target = bind.requiredValue().expression;
    if (target instanceof Sequence accessors) {
      checkAccessors(bind, accessors);
    } else {
      checkTarget(bind, target);
    }
  }

  /** The elements that offer a binding: none named where all do, and absent where none does. */
  private static @Nullable List<String> elementsWith(String binding) {
    return switch (binding) {
      case "value" -> List.of("input", "textarea", "select");
      case "checked", "files", "group", "indeterminate" -> List.of("input");
      case "open" -> List.of("details");
      case "naturalHeight", "naturalWidth" -> List.of("img");
      case "videoHeight", "videoWidth" -> List.of("video");
      case "buffered",
          "currentTime",
          "duration",
          "ended",
          "muted",
          "paused",
          "playbackRate",
          "played",
          "readyState",
          "seekable",
          "seeking",
          "volume" ->
          List.of("audio", "video");
      case "activeElement", "fullscreenElement", "pointerLockElement", "visibilityState" ->
          List.of("svelte:document");
      case "devicePixelRatio",
          "innerHeight",
          "innerWidth",
          "online",
          "outerHeight",
          "outerWidth",
          "scrollX",
          "scrollY" ->
          List.of("svelte:window");
      case "borderBoxSize",
          "clientHeight",
          "clientWidth",
          "contentBoxSize",
          "contentRect",
          "devicePixelContentBoxSize",
          "focused",
          "innerHTML",
          "innerText",
          "offsetHeight",
          "offsetWidth",
          "textContent" ->
          List.of();
      default -> null;
    };
  }

  private static void checkOffered(Element element, Directive bind) {
    List<String> offering = elementsWith(bind.name);
    boolean hasBox =
        element.kind() != NodeKind.SVELTE_WINDOW && element.kind() != NodeKind.SVELTE_DOCUMENT;
    if (offering == null || (offering.isEmpty() && !hasBox && !bind.name.equals("focused"))) {
      throw AttributeCode.BIND_INVALID_NAME.at(bind, bind.name, element.name);
    }
    if (!offering.isEmpty() && !offering.contains(element.name)) {
      throw wrongElement(bind, "`<" + String.join(">` or `<", offering) + ">`");
    }
    if (bind.name.equals("offsetWidth") && Html.isSvg(element.name)) {
      throw wrongElement(bind, "an HTML element, or bind `clientWidth`");
    }
  }

  /** The attributes that decide how a binding works must be known as it is compiled. */
  private static void checkAttributes(Element element, Directive bind) {
    if (element.name.equals("input")) {
      checkType(element.attribute("type"), bind);
    } else if (element.name.equals("select")) {
      Attribute multiple = element.attribute("multiple");
      if (multiple != null && multiple.isComputed()) {
        throw AttributeCode.ATTRIBUTE_INVALID_MULTIPLE.at(multiple);
      }
    }
    if (Attributes.bindsContent(bind.name)) {
      Attribute editable = element.attribute("contenteditable");
      if (editable == null) {
        throw AttributeCode.ATTRIBUTE_CONTENTEDITABLE_MISSING.at(bind, bind.name);
      }
      if (editable.isComputed()) {
        throw AttributeCode.ATTRIBUTE_CONTENTEDITABLE_DYNAMIC.at(editable, bind.name);
      }
    }
  }

  private static void checkType(@Nullable Attribute attribute, Directive bind) {
    String type = attribute == null ? null : attribute.text();
    if (attribute != null && type == null) {
      if (attribute.isBare() || !bind.name.equals("value")) {
        throw AttributeCode.ATTRIBUTE_INVALID_TYPE.at(attribute, bind.name);
      }
    } else if (bind.name.equals("checked") && !"checkbox".equals(type)) {
      throw wrongElement(bind, "`<input type=\"checkbox\">`; radio buttons take `bind:group`");
    } else if (bind.name.equals("files") && !"file".equals(type)) {
      throw wrongElement(bind, "`<input type=\"file\">`");
    }
  }

  private static Fault wrongElement(Directive bind, String right) {
    return AttributeCode.BIND_INVALID_TARGET.at(bind, bind.name, right);
  }

  private void checkAccessors(Directive bind, Sequence accessors) {
    if (bind.name.equals("group")) {
      throw AttributeCode.BIND_GROUP_INVALID_EXPRESSION.at(bind);
    }
    if (isParenthesized(bind, accessors)) {
      throw AttributeCode.BIND_INVALID_PARENS.at(bind, bind.name);
    }
    if (accessors.expressions.size() != 2) {
      throw AttributeCode.BIND_INVALID_EXPRESSION.at(bind);
    }
  }

  /** Only comments and parentheses can stand between the brace and the expression. */
  private boolean isParenthesized(Directive bind, Sequence accessors) {
    String source = analysis.unit.source().text;
    for (int i = source.indexOf('{', bind.start); i >= 0 && i < accessors.start; i++) {
      if (source.charAt(i) == '(') {
        return true;
      }
      if (source.startsWith("/*", i)) {
        i = source.indexOf("*/", i + 2) + 1;
      } else if (source.startsWith("//", i)) {
        i = Math.max(i, source.indexOf('\n', i));
      }
    }
    return false;
  }

  private void checkTarget(Directive bind, Expression target) {
    writes.check(bind, target);
    Identifier root = Patterns.root(target);
    // A bare `bind:this` is short for a name that nothing can have.
    if (root == null || (root == target && root.name.equals("this"))) {
      throw AttributeCode.BIND_INVALID_EXPRESSION.at(bind);
    }
    Binding binding = root.binding;
    boolean group = bind.name.equals("group");
    if (binding == null) {
      if (group || (root == target && !bind.name.equals("this"))) {
        throw AttributeCode.BIND_INVALID_VALUE.at(root, root.name);
      }
    } else if (group && binding.kind == BindingKind.SNIPPET_PARAMETER) {
      throw AttributeCode.BIND_GROUP_INVALID_SNIPPET_PARAMETER.at(bind, root.name);
    } else if (binding.insideRest) {
      Warnings warnings = analysis.unit.warnings();
      if (!warnings.isIgnored(AttributeCode.BIND_INVALID_EACH_REST.id(), bind.start)) {
        warnings.add(AttributeCode.BIND_INVALID_EACH_REST, binding.node, root.name);
      }
    }
  }
}
