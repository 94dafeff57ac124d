package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.css.Declaration;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.source.Spaces;
import java.util.List;
import java.util.Set;

/** Prints rules and declarations: renames keyframes, and takes out what is unused or empty. */
final class RulePrinter {
  private final CssOutput out;
  private final SelectorPrinter selectors;
  private final String keyframesPrefix;
  private final Set<String> keyframes;

  /** Svelte keeps empty rules in dev mode. */
  private final boolean keepEmpty;

  RulePrinter(CssOutput out, String hash, Set<String> keyframes, boolean keepEmpty) {
    this.out = out;
    this.keyframes = keyframes;
    this.keepEmpty = keepEmpty;
    selectors = new SelectorPrinter(out, hash);
    keyframesPrefix = hash + "-";
  }

  /**
   * Where a node stands.
   *
   * @param underClass whether the selector of an enclosing rule has the component's class
   */
  private record Place(boolean nested, boolean inGlobalBlock, boolean underClass) {}

  void print(StyleSheet sheet) {
    print(sheet.nodes, new Place(false, false, false));
    out.advanceTo(sheet.end);
  }

  private void print(List<CssNode> nodes, Place place) {
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        styleRule(rule, place);
      } else if (node instanceof AtRule rule) {
        atRule(rule, place);
      } else {
        declaration((Declaration) node);
      }
    }
  }

  private void styleRule(StyleRule rule, Place place) {
    out.advanceTo(rule.start);
    if (!keepEmpty && isEmpty(rule, place.inGlobalBlock())) {
      out.commentOutTo(rule.end, "/* (empty) ");
      return;
    }
    if (!place.inGlobalBlock() && !rule.isUsed()) {
      out.commentOutTo(rule.end, SelectorPrinter.UNUSED);
      return;
    }
    boolean wrapper = rule.isGlobalWrapper();
    if (wrapper) {
      out.commentOutTo(rule.block.start + 1, "/* ");
    } else {
      selectors.print(rule, place.nested(), place.inGlobalBlock(), place.underClass());
    }
    boolean inGlobalBlock = place.inGlobalBlock() || rule.globalBlock;
    boolean underClass = place.underClass() || rule.hasLocalSelector();
    print(rule.block.nodes, new Place(true, inGlobalBlock, underClass));
    out.advanceTo(rule.end - 1);
    if (wrapper) {
      out.commentOutTo(rule.end, "/*");
    }
  }

  private static boolean isEmpty(StyleRule rule, boolean inGlobalBlock) {
    if (rule.globalBlock) {
      return rule.block.nodes.isEmpty();
    }
    for (CssNode node : rule.block.nodes) {
      if (node instanceof StyleRule inner) {
        if ((inGlobalBlock || inner.isUsed()) && !isEmpty(inner, inGlobalBlock)) {
          return false;
        }
      } else if (!(node instanceof AtRule at && at.block != null && at.block.nodes.isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private void atRule(AtRule rule, Place place) {
    out.copyTo(rule.start);
    if (rule.isKeyframes()) {
      int name = out.afterTrivia(rule.nameEnd);
      out.copyTo(name);
      if (rule.prelude.startsWith(StyleOutline.GLOBAL_PREFIX)) {
        out.dropTo(name + StyleOutline.GLOBAL_PREFIX.length());
      } else if (!place.inGlobalBlock()) {
        out.add(keyframesPrefix);
      }
    } else if (rule.block != null) {
      print(rule.block.nodes, place);
    }
  }

  private void declaration(Declaration declaration) {
    int value = Math.min(declaration.start + declaration.property.length() + 1, declaration.end);
    if (declaration.namesAnimations()) {
      out.copyTo(declaration.start);
      renameAnimations(value, declaration.end);
      return;
    }
    out.advanceTo(declaration.start);
    // Svelte leaves the white space in the value of a custom property as it is.
    if (out.minified && !declaration.isCustomProperty()) {
      out.copyTo(value);
      out.dropTo(Spaces.skip(out.text, value));
    }
  }

  private void renameAnimations(int start, int end) {
    int word = start;
    for (int i = start; i <= end; i++) {
      char c = out.text.charAt(i);
      if (i == end || c == ',' || Spaces.isSpace(c)) {
        if (i > word && keyframes.contains(out.text.substring(word, i))) {
          out.copyTo(word);
          out.add(keyframesPrefix);
        }
        word = i + 1;
      }
    }
  }
}
