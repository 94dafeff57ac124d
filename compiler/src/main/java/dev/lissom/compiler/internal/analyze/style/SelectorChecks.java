package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.Combinator;
import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.Declaration;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rejects a misplaced {@code :global}, {@code &} or combinator in the selectors of one rule. */
final class SelectorChecks {
  private final StyleRule rule;
  private final @Nullable StyleRule parent;
  private final boolean parentIsTopLevel;

  SelectorChecks(StyleRule rule, @Nullable StyleRule parent, boolean parentIsTopLevel) {
    this.rule = rule;
    this.parent = parent;
    this.parentIsTopLevel = parentIsTopLevel;
  }

  void run() {
    boolean blockSeen = false;
    for (Selector selector : rule.selectors) {
      boolean opensBlock = checkBareGlobals(selector);
      if (blockSeen && !opensBlock) {
        throw invalidList();
      }
      blockSeen |= opensBlock;
    }
    for (Selector selector : rule.selectors) {
      check(selector, false);
    }
  }

  /** Returns whether the selector has a {@code :global} without arguments. */
  private boolean checkBareGlobals(Selector selector) {
    boolean found = false;
    for (Compound compound : selector.compounds) {
      if (compound.first().isBareGlobal()) {
        checkBlockOpener(selector, compound);
        found = true;
        continue;
      }
      for (SimpleSelector part : compound.parts) {
        if (part.isBareGlobal()) {
          throw CssCode.CSS_GLOBAL_BLOCK_INVALID_MODIFIER.at(part);
        }
      }
    }
    return found;
  }

  private void checkBlockOpener(Selector selector, Compound compound) {
    if (parent == null && compound == selector.first() && compound.parts.size() > 1) {
      throw CssCode.CSS_GLOBAL_BLOCK_INVALID_MODIFIER_START.at(compound.parts.get(1));
    }
    Combinator combinator = compound.combinator;
    if (combinator != Combinator.NONE && combinator != Combinator.DESCENDANT) {
      throw CssCode.CSS_GLOBAL_BLOCK_INVALID_COMBINATOR.at(compound, combinator.symbol);
    }
    if (selector.sole() != null) {
      if (rule.selectors.size() > 1) {
        throw invalidList();
      }
      Declaration declaration = rule.block.firstDeclaration();
      if (declaration != null) {
        throw CssCode.CSS_GLOBAL_BLOCK_INVALID_DECLARATION.at(declaration);
      }
    }
  }

  private Fault invalidList() {
    int end = rule.selectors.get(rule.selectors.size() - 1).end;
    return CssCode.CSS_GLOBAL_BLOCK_INVALID_LIST.at(rule.start, end);
  }

  private void check(Selector selector, boolean inPseudoClass) {
    Compound first = selector.first();
    if (parent == null && !inPseudoClass && first.combinator != Combinator.NONE) {
      int end = first.start + first.combinator.symbol.length();
      throw CssCode.CSS_SELECTOR_INVALID.at(first.start, end);
    }
    for (Compound compound : selector.compounds) {
      for (SimpleSelector part : compound.parts) {
        if (part.form == Form.NESTING) {
          checkNesting(part);
        }
        for (Selector argument : part.arguments) {
          check(argument, inPseudoClass || part.form == Form.PSEUDO_CLASS);
        }
      }
    }
    checkGlobalPlacement(selector.compounds, inPseudoClass);
    for (Compound compound : selector.compounds) {
      checkGlobalArguments(selector, compound.parts);
    }
  }

  private void checkNesting(SimpleSelector ampersand) {
    if (parent == null) {
      List<SimpleSelector> head = rule.selectors.get(0).first().parts;
      SimpleSelector wrapper = head.get(0);
      if (rule.selectors.size() > 1
          || head.size() > 1
          || !wrapper.isGlobal()
          || firstArgumentPart(wrapper) != ampersand) {
        throw CssCode.CSS_NESTING_SELECTOR_INVALID_PLACEMENT.at(ampersand);
      }
    } else if (parentIsTopLevel && parent.globalBlock && parent.selectors.get(0).sole() != null) {
      throw CssCode.CSS_GLOBAL_BLOCK_INVALID_MODIFIER_START.at(ampersand);
    }
  }

  /** Only the first global compound is held to this, as in Svelte. */
  private static void checkGlobalPlacement(List<Compound> compounds, boolean inPseudoClass) {
    int index = 0;
    while (index < compounds.size() && !compounds.get(index).global) {
      index++;
    }
    if (index == compounds.size()) {
      return;
    }
    SimpleSelector global = compounds.get(index).first();
    if (global.isBareGlobal()) {
      if (inPseudoClass) {
        throw CssCode.CSS_GLOBAL_BLOCK_INVALID_PLACEMENT.at(global);
      }
    } else if (index > 0) {
      for (Compound later : compounds.subList(index + 1, compounds.size())) {
        if (!later.global) {
          throw CssCode.CSS_GLOBAL_INVALID_PLACEMENT.at(global);
        }
      }
    }
  }

  /** What is left when {@code :global(} and {@code )} are dropped must mean the same. */
  private static void checkGlobalArguments(Selector selector, List<SimpleSelector> parts) {
    for (int i = 0; i < parts.size(); i++) {
      SimpleSelector part = parts.get(i);
      if (!part.isGlobal()) {
        continue;
      }
      SimpleSelector inner = firstArgumentPart(part);
      if (i > 0 && inner != null && inner.form == Form.TYPE) {
        throw CssCode.CSS_GLOBAL_INVALID_SELECTOR_LIST.at(part);
      }
      if (i + 1 < parts.size() && parts.get(i + 1).form == Form.TYPE) {
        throw CssCode.CSS_TYPE_SELECTOR_INVALID_PLACEMENT.at(parts.get(i + 1));
      }
      if (part.arguments.size() > 1 && selector.sole() == null) {
        throw CssCode.CSS_GLOBAL_INVALID_SELECTOR.at(part);
      }
    }
  }

  private static @Nullable SimpleSelector firstArgumentPart(SimpleSelector part) {
    return part.arguments.isEmpty() ? null : part.arguments.get(0).first().first();
  }
}
