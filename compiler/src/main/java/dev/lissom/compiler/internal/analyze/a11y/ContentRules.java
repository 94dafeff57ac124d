package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.Locale;

/** The attributes and content that particular elements need. */
final class ContentRules {
  private ContentRules() {}

  static void check(Element element, Warnings warnings) {
    switch (element.name) {
      case "a" -> {
        checkName(element, warnings);
        checkLink(element, warnings);
      }
      case "button" -> checkName(element, warnings);
      case "area" -> requireOneOf(element, warnings, "alt", "aria-label", "aria-labelledby");
      case "html" -> requireOneOf(element, warnings, "lang");
      case "iframe" -> requireOneOf(element, warnings, "title");
      case "object" -> requireOneOf(element, warnings, "title", "aria-label", "aria-labelledby");
      case "img" -> {
        checkAlternative(element, warnings);
        requireOneOf(element, warnings, "alt");
      }
      case "input" -> checkInput(element, warnings);
      case "label" -> checkLabel(element, warnings);
      case "video" -> checkVideo(element, warnings);
      case "figure" -> checkFigure(element, warnings);
      case "figcaption" -> {
        if (!Relatives.mayBeChildOf(element, "figure")) {
          warnings.add(A11yCode.A11Y_FIGCAPTION_PARENT, element);
        }
      }
      case "h1", "h2", "h3", "h4", "h5", "h6" -> checkHeading(element, warnings);
      case "blink", "marquee" ->
          warnings.add(A11yCode.A11Y_DISTRACTING_ELEMENTS, element, element.name);
      default -> {}
    }
  }

  private static void requireOneOf(Element element, Warnings warnings, String... names) {
    for (String name : names) {
      if (element.attribute(name) != null) {
        return;
      }
    }
    if (!element.has(AttributeKind.SPREAD)) {
      warnings.add(
          A11yCode.A11Y_MISSING_ATTRIBUTE, element, element.name, String.join("` or `", names));
    }
  }

  private static boolean isNameless(Element element) {
    return !Relatives.mayHaveContent(element)
        && element.attribute("aria-label") == null
        && element.attribute("aria-labelledby") == null
        && element.attribute("title") == null
        && !element.has(AttributeKind.SPREAD);
  }

  private static void checkName(Element control, Warnings warnings) {
    if (!isNameless(control) || Values.isTrue(control, "aria-hidden")) {
      return;
    }
    Attribute inert = control.attribute("inert");
    if (inert == null || inert.isComputed()) {
      warnings.add(A11yCode.A11Y_CONSIDER_EXPLICIT_LABEL, control, control.name);
    }
  }

  private static void checkHeading(Element heading, Warnings warnings) {
    if (!isNameless(heading)) {
      return;
    }
    for (AttributeNode node : heading.attributes) {
      if (node.kind() == AttributeKind.BIND && Attributes.bindsContent(node.name)) {
        return;
      }
    }
    warnings.add(A11yCode.A11Y_MISSING_CONTENT, heading, heading.name);
  }

  private static void checkLink(Element link, Warnings warnings) {
    Attribute href = link.attribute("href");
    if (href == null) {
      href = link.attribute("xlink:href");
    }
    if (href != null) {
      String address = href.text();
      if (address != null && leadsNowhere(address)) {
        warnings.add(A11yCode.A11Y_INVALID_ATTRIBUTE, href, href.name, address);
      }
    } else if (!Values.isSet(link, "id")
        && !Values.isSet(link, "name")
        && !Values.isTrue(link, "aria-disabled")) {
      requireOneOf(link, warnings, "href");
    }
  }

  private static boolean leadsNowhere(String address) {
    int start = 0;
    while (start < address.length() && !Values.isWordPart(address.charAt(start))) {
      start++;
    }
    String scheme = "javascript:";
    return address.isEmpty()
        || address.equals("#")
        || address.regionMatches(true, start, scheme, 0, scheme.length());
  }

  private static void checkAlternative(Element image, Warnings warnings) {
    Attribute alt = image.attribute("alt");
    String text = alt == null ? null : alt.text();
    if (alt == null || text == null || !callsItselfImage(text) || image.has(AttributeKind.SPREAD)) {
      return;
    }
    Attribute hidden = image.attribute("aria-hidden");
    if (hidden == null || !(hidden.isBare() || "true".equals(hidden.text()))) {
      warnings.add(A11yCode.A11Y_IMG_REDUNDANT_ALT, alt);
    }
  }

  private static boolean callsItselfImage(String text) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Values.isWordPart(text.charAt(i))) {
        String word = text.substring(start, i).toLowerCase(Locale.ROOT);
        if (word.equals("image") || word.equals("photo") || word.equals("picture")) {
          return true;
        }
        start = i + 1;
      }
    }
    return false;
  }

  private static void checkInput(Element input, Warnings warnings) {
    Attribute type = input.attribute("type");
    if (type == null) {
      return;
    }
    if ("image".equals(type.text())) {
      requireOneOf(input, warnings, "alt", "aria-label", "aria-labelledby");
    }
    Attribute autocomplete = input.attribute("autocomplete");
    if (autocomplete != null && !autocomplete.isComputed()) {
      String text = autocomplete.text();
      if (text == null || !Autofill.isValid(text)) {
        warnings.add(A11yCode.A11Y_AUTOCOMPLETE_VALID, autocomplete);
      }
    }
  }

  private static void checkLabel(Element label, Warnings warnings) {
    if (label.attribute("for") == null
        && !label.has(AttributeKind.SPREAD)
        && !Relatives.mayHoldControl(label)) {
      warnings.add(A11yCode.A11Y_LABEL_HAS_ASSOCIATED_CONTROL, label);
    }
  }

  private static void checkVideo(Element video, Warnings warnings) {
    if (video.attribute("src") != null
        && video.attribute("muted") == null
        && !video.has(AttributeKind.SPREAD)
        && !Values.isTrue(video, "aria-hidden")
        && !mayHaveCaptions(video)) {
      warnings.add(A11yCode.A11Y_MEDIA_HAS_CAPTION, video);
    }
  }

  private static boolean mayHaveCaptions(Element video) {
    for (TemplateNode child : video.children.nodes) {
      if (child instanceof Element track
          && track.name.equals("track")
          && (track.has(AttributeKind.SPREAD)
              || "captions".equalsIgnoreCase(Values.text(track, "kind")))) {
        return true;
      }
    }
    return false;
  }

  private static void checkFigure(Element figure, Warnings warnings) {
    boolean isFirst = true;
    Element laterCaption = null;
    for (TemplateNode child : figure.children.nodes) {
      if (child.isTrivia()) {
        continue;
      }
      if (laterCaption != null) {
        warnings.add(A11yCode.A11Y_FIGCAPTION_INDEX, laterCaption);
        return;
      }
      if (child instanceof Element caption && caption.name.equals("figcaption")) {
        if (isFirst) {
          return;
        }
        laterCaption = caption;
      }
      isFirst = false;
    }
  }
}
