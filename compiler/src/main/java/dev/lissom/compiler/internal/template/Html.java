package dev.lissom.compiler.internal.template;

import java.util.Set;

/** Classes of elements, by name. Case matters, as it does in Svelte. */
public final class Html {
  private static final Set<String> VOID =
      names(
          "area base br col command embed hr img input keygen link meta param source track "
              + "wbr");
  private static final Set<String> SVG =
      names(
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
      names(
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

  private static Set<String> names(String list) {
    return Set.of(list.split(" "));
  }
}
