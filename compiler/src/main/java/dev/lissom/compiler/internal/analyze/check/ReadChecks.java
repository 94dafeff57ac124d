package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the reads that will not see what their author expects. */
final class ReadChecks {
  /** The tag whose content the snippet being visited is rendered apart from. */
  @Nullable Element detachedFrom;

  /** How many blocks that come and go are around the markup being visited. */
  int enclosingBlocks;

  private final Analysis analysis;
  private final Position position;

  /** The plain top-level variables that are reassigned, and that the markup shows. */
  private final Set<Binding> stale = new LinkedHashSet<>();

  ReadChecks(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
  }

  void check(Identifier name, Binding binding) {
    if (detachedFrom != null) {
      rejectDetached(name, binding, detachedFrom);
    }
    if (!analysis.runes) {
      return;
    }
    if (binding.kind == BindingKind.NORMAL) {
      if (binding.reassigned && isTopLevel(binding) && isRendered()) {
        stale.add(binding);
      }
    } else if (isReadOnce(binding)
        && !isWritten(name)
        && mayBeReplaced(binding)
        && position.isPastDeclarationOf(binding)) {
      String written = analysis.unit.source().slice(name);
      analysis.unit.warnings().add(RuneCode.STATE_REFERENCED_LOCALLY, name, written);
    }
  }

  void reportStaleVariables() {
    for (Binding binding : stale) {
      analysis.unit.warnings().add(RuneCode.NON_REACTIVE_UPDATE, binding.node, binding.name);
    }
  }

  private static void rejectDetached(Identifier name, Binding binding, Element owner) {
    if (binding.scope == owner.children.scope
        && owner.slotName() == null
        && (binding.declaration instanceof ConstTag || binding.declaration instanceof Declarator)) {
      throw MarkupCode.CONST_TAG_INVALID_REFERENCE.at(name, name.name, owner.name);
    }
  }

  private boolean isTopLevel(Binding binding) {
    return binding.scope == analysis.resolution.instance
        || binding.scope == analysis.resolution.module;
  }

  /** A {@code bind:this} outside any block is set once, before anything could read it. */
  private boolean isRendered() {
    return position.section == Position.Section.MARKUP
        && position.function == null
        && !(enclosingBlocks == 0
            && position.host instanceof Directive directive
            && directive.kind() == AttributeKind.BIND
            && directive.name.equals("this"));
  }

  /** Whether the code here runs along with the declaration, and never again. */
  private boolean isReadOnce(Binding binding) {
    if (position.lazy) {
      return false;
    }
    if (position.function != null) {
      return position.function.contains(binding.node);
    }
    return position.section == Position.Section.MARKUP
        ? position.host instanceof DeclarationTag tag && !tag.reactive
        : position.host.contains(binding.node);
  }

  private boolean isWritten(Identifier name) {
    Node parent = position.parent();
    return parent instanceof Update
        || (parent instanceof Assignment assignment && assignment.target == name);
  }

  /** Another value of such an item makes another block. */
  private static boolean isOwnKey(Binding item) {
    return item.declaration instanceof EachBlock block
        && block.item == item.node
        && block.key != null
        && block.key.expression instanceof Identifier key
        && key.binding == item;
  }

  /** A proxy that is never reassigned stays live, wherever it is passed. */
  private static boolean mayBeReplaced(Binding binding) {
    return switch (binding.kind) {
      case RAW_STATE, DERIVED, PROP, REST_PROP, SNIPPET_PARAMETER -> true;
      case EACH_ITEM -> !isOwnKey(binding);
      case TEMPLATE -> binding.eachIndex;
      case STATE ->
          binding.reassigned
              || (binding.initial instanceof Call call
                  && binding.declaration instanceof Declarator declarator
                  && declarator.target == binding.node
                  && call.arguments.size() == 1
                  && !Proxies.mayBeNeeded(call.arguments.get(0)));
      default -> false;
    };
  }
}
