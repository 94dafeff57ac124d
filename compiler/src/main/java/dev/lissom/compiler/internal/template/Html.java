package dev.lissom.compiler.internal.template;

import dev.lissom.compiler.internal.source.WordList;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.Set;

/** Facts about HTML's elements and text. The case of a name matters, as it does in Svelte. */
public final class Html {
  private static final Set<String> VOID =
      WordList.of(
          "area base br col command embed hr img input keygen link meta param source track "
              + "wbr");
  private static final Set<String> SVG =
      WordList.of(
          "altGlyph altGlyphDef altGlyphItem animate animateColor animateMotion "
              + "animateTransform circle clipPath color-profile cursor defs desc discard ellipse "
              + "feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix "
              + "feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA "
              + "feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology "
              + "feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter "
              + "font font-face font-face-format font-face-name font-face-src font-face-uri "
              + "foreignObject g glyph glyphRef hatch hatchpath hkern image line linearGradient "
              + "marker mask mesh meshgradient meshpatch meshrow metadata missing-glyph mpath "
              + "path pattern polygon polyline radialGradient rect set solidcolor stop svg switch "
              + "symbol text textPath tref tspan unknown use view vkern");
  private static final Set<String> MATHML =
      WordList.of(
          "annotation annotation-xml maction math merror mfrac mi mmultiscripts mn mo mover "
              + "mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup "
              + "mtable mtd mtext mtr munder munderover semantics");

  private Html() {}

  /** Whether the element has neither content nor a closing tag. */
  public static boolean isVoid(String name) {
    return VOID.contains(name) || name.equalsIgnoreCase("!doctype");
  }

  /** Names that SVG shares with HTML, such as {@code a} and {@code title}, do not count. */
  public static boolean isSvg(String name) {
    return SVG.contains(name);
  }

  public static boolean isMathml(String name) {
    return MATHML.contains(name);
  }

  /** Whether the white space in the element shows as it is written. */
  public static boolean isPreformatted(String name) {
    return name.equals("pre") || name.equals("textarea");
  }

  /** The text without the line break that HTML drops at the start of a preformatted element. */
  public static String withoutOpeningBreak(String text) {
    return text.substring(text.startsWith("\r\n") ? 2 : text.startsWith("\n") ? 1 : 0);
  }

  /** Whether a browser collapses the character, as it does not a no-break space. */
  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Whether the node is text made of such characters alone. */
  public static boolean isBlank(TemplateNode node) {
    if (!(node instanceof Text text)) {
      return false;
    }
    for (int i = 0; i < text.data.length(); i++) {
      if (!isSpace(text.data.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public static String escapeText(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  public static String escapeAttribute(String text) {
    return escapeText(text).replace("\"", "&quot;");
  }
}
