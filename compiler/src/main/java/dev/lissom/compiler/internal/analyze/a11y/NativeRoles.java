package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.template.tree.Element;
import org.jspecify.annotations.Nullable;

/** The roles that HTML gives its elements. */
final class NativeRoles {
  private NativeRoles() {}

  /** The role of the element wherever it stands. */
  static @Nullable String of(Element element) {
    return switch (element.name) {
      case "article",
          "button",
          "dialog",
          "figure",
          "form",
          "img",
          "link",
          "main",
          "option",
          "table" ->
          element.name;
      case "a", "area" -> "link";
      case "aside" -> "complementary";
      case "body" -> "document";
      case "datalist" -> "listbox";
      case "dd" -> "definition";
      case "details", "fieldset", "optgroup" -> "group";
      case "dfn", "dt" -> "term";
      case "h1", "h2", "h3", "h4", "h5", "h6" -> "heading";
      case "hr" -> "separator";
      case "input" -> ofInput(type(element), element.attribute("list") != null);
      case "li" -> "listitem";
      case "menu", "ol", "ul" -> "list";
      case "menuitem" -> ofMenuItem(type(element));
      case "meter", "progress" -> "progressbar";
      case "nav" -> "navigation";
      case "output" -> "status";
      case "section" -> "region";
      case "summary" -> "button";
      case "tbody", "tfoot", "thead" -> "rowgroup";
      case "textarea" -> "textbox";
      case "tr" -> "row";
      default -> null;
    };
  }

  /** Whether the browser itself reports the states that the role requires. */
  static boolean suppliesStates(Element element, String role) {
    return switch (element.name) {
      case "h1", "h2", "h3", "h4", "h5", "h6", "option" -> role.equals(of(element));
      case "select" -> role.equals("combobox");
      case "input" ->
          switch (type(element)) {
            case "checkbox" -> role.equals("checkbox") || role.equals("switch");
            case "radio", "range" -> role.equals(of(element));
            default -> false;
          };
      default -> false;
    };
  }

  /** Whether it is usual to make this kind of widget from the element. */
  static boolean mayBecome(String tag, String widget) {
    return switch (widget) {
      case "listbox", "menu", "menubar", "tablist", "tree", "treegrid" -> isList(tag);
      case "radiogroup" -> isList(tag) || tag.equals("fieldset");
      case "menuitem", "option", "row", "tab", "treeitem" -> tag.equals("li");
      case "grid" -> tag.equals("table");
      default -> false;
    };
  }

  /** Whether the element is never presented, and so takes no role or ARIA attribute. */
  static boolean isReserved(String tag) {
    return switch (tag) {
      case "html", "meta", "script", "style" -> true;
      default -> false;
    };
  }

  private static boolean isList(String tag) {
    return tag.equals("ul") || tag.equals("ol") || tag.equals("menu");
  }

  private static String type(Element element) {
    String type = Values.text(element, "type");
    return type == null ? "" : type;
  }

  private static @Nullable String ofInput(String type, boolean suggests) {
    return switch (type) {
      case "button", "image", "reset", "submit" -> "button";
      case "checkbox", "radio" -> type;
      case "email", "tel", "text", "url" -> suggests ? "combobox" : "textbox";
      case "search" -> suggests ? "combobox" : "searchbox";
      case "number" -> "spinbutton";
      case "range" -> "slider";
      default -> null;
    };
  }

  private static @Nullable String ofMenuItem(String type) {
    return switch (type) {
      case "command" -> "menuitem";
      case "checkbox" -> "menuitemcheckbox";
      case "radio" -> "menuitemradio";
      default -> null;
    };
  }
}
