package dev.lissom.compiler.internal.analyze.a11y;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states and properties of WAI-ARIA, as the aria-query package lists them. */
enum Aria {
  ACTIVEDESCENDANT(Type.TEXT),
  ATOMIC(Type.BOOLEAN),
  AUTOCOMPLETE(Type.TOKEN, "inline", "list", "both", "none"),
  BRAILLELABEL(Type.TEXT),
  BRAILLEROLEDESCRIPTION(Type.TEXT),
  BUSY(Type.BOOLEAN),
  CHECKED(Type.TRISTATE),
  COLCOUNT(Type.INTEGER),
  COLINDEX(Type.INTEGER),
  COLSPAN(Type.INTEGER),
  CONTROLS(Type.ID_LIST),
  CURRENT(Type.TOKEN, "page", "step", "location", "date", "time", "true", "false"),
  DESCRIBEDBY(Type.ID_LIST),
  DESCRIPTION(Type.TEXT),
  DETAILS(Type.TEXT),
  DISABLED(Type.BOOLEAN),
  DROPEFFECT(Type.TOKEN_LIST, "copy", "execute", "link", "move", "none", "popup"),
  ERRORMESSAGE(Type.TEXT),
  EXPANDED(Type.BOOLEAN),
  FLOWTO(Type.ID_LIST),
  GRABBED(Type.BOOLEAN),
  HASPOPUP(Type.TOKEN, "false", "true", "menu", "listbox", "tree", "grid", "dialog"),
  HIDDEN(Type.BOOLEAN),
  INVALID(Type.TOKEN, "grammar", "false", "spelling", "true"),
  KEYSHORTCUTS(Type.TEXT),
  LABEL(Type.TEXT),
  LABELLEDBY(Type.ID_LIST),
  LEVEL(Type.INTEGER),
  LIVE(Type.TOKEN, "assertive", "off", "polite"),
  MODAL(Type.BOOLEAN),
  MULTILINE(Type.BOOLEAN),
  MULTISELECTABLE(Type.BOOLEAN),
  ORIENTATION(Type.TOKEN, "vertical", "undefined", "horizontal"),
  OWNS(Type.ID_LIST),
  PLACEHOLDER(Type.TEXT),
  POSINSET(Type.INTEGER),
  PRESSED(Type.TRISTATE),
  READONLY(Type.BOOLEAN),
  RELEVANT(Type.TOKEN_LIST, "additions", "all", "removals", "text"),
  REQUIRED(Type.BOOLEAN),
  ROLEDESCRIPTION(Type.TEXT),
  ROWCOUNT(Type.INTEGER),
  ROWINDEX(Type.INTEGER),
  ROWSPAN(Type.INTEGER),
  SELECTED(Type.BOOLEAN),
  SETSIZE(Type.INTEGER),
  SORT(Type.TOKEN, "ascending", "descending", "none", "other"),
  VALUEMAX(Type.NUMBER),
  VALUEMIN(Type.NUMBER),
  VALUENOW(Type.NUMBER),
  VALUETEXT(Type.TEXT);

  enum Type {
    BOOLEAN,
    TRISTATE,
    INTEGER,
    NUMBER,
    TEXT,
    ID_LIST,
    TOKEN,
    TOKEN_LIST
  }

  static final String PREFIX = "aria-";

  private static final Map<String, Aria> BY_NAME = new HashMap<>();

  static {
    for (Aria aria : values()) {
      BY_NAME.put(aria.attribute, aria);
    }
  }

  final String attribute = PREFIX.concat(name().toLowerCase(Locale.ROOT));
  final Type type;

  /** The values that a token may have, with spaces between. */
  final String tokens;

  Aria(Type type, String... tokens) {
    this.type = type;
    this.tokens = String.join(" ", tokens);
  }

  static @Nullable Aria named(String attribute) {
    return BY_NAME.get(attribute);
  }
}
