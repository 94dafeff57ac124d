package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.template.tree.Element;

/** What an element is to a screen reader when it has no role attribute. */
enum Interactivity {
  /** A control. */
  INTERACTIVE,
  /** Content or structure that has a meaning. */
  NON_INTERACTIVE,
  /** A box with no meaning. */
  STATIC;

  static Interactivity of(Element element) {
    return switch (element.name) {
      case "audio",
          "button",
          "canvas",
          "datalist",
          "dialog",
          "embed",
          "input",
          "menuitem",
          "option",
          "select",
          "summary",
          "td",
          "textarea",
          "th",
          "tr",
          "video" ->
          INTERACTIVE;
      case "a", "area" -> element.attribute("href") != null ? INTERACTIVE : STATIC;
      case "abbr",
          "address",
          "article",
          "aside",
          "blockquote",
          "br",
          "caption",
          "code",
          "dd",
          "del",
          "details",
          "dfn",
          "dir",
          "dl",
          "dt",
          "em",
          "fieldset",
          "figcaption",
          "figure",
          "footer",
          "form",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "hr",
          "html",
          "img",
          "ins",
          "label",
          "legend",
          "li",
          "main",
          "mark",
          "marquee",
          "math",
          "menu",
          "meter",
          "nav",
          "ol",
          "optgroup",
          "output",
          "p",
          "pre",
          "progress",
          "ruby",
          "strong",
          "sub",
          "sup",
          "table",
          "tbody",
          "tfoot",
          "thead",
          "time",
          "ul" ->
          NON_INTERACTIVE;
      case "section" ->
          element.attribute("aria-label") != null || element.attribute("aria-labelledby") != null
              ? NON_INTERACTIVE
              : STATIC;
      default -> STATIC;
    };
  }
}
