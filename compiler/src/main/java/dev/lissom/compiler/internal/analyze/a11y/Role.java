package dev.lissom.compiler.internal.analyze.a11y;

import static dev.lissom.compiler.internal.analyze.a11y.Aria.ACTIVEDESCENDANT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ATOMIC;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.AUTOCOMPLETE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.BRAILLELABEL;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.BRAILLEROLEDESCRIPTION;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.BUSY;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.CHECKED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.COLCOUNT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.COLINDEX;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.COLSPAN;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.CONTROLS;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.CURRENT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.DESCRIBEDBY;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.DESCRIPTION;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.DETAILS;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.DISABLED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.DROPEFFECT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ERRORMESSAGE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.EXPANDED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.FLOWTO;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.GRABBED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.HASPOPUP;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.HIDDEN;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.INVALID;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.KEYSHORTCUTS;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.LABEL;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.LABELLEDBY;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.LEVEL;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.LIVE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.MODAL;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.MULTILINE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.MULTISELECTABLE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ORIENTATION;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.OWNS;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.PLACEHOLDER;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.POSINSET;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.PRESSED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.READONLY;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.RELEVANT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.REQUIRED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ROLEDESCRIPTION;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ROWCOUNT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ROWINDEX;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.ROWSPAN;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.SELECTED;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.SETSIZE;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.SORT;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.VALUEMAX;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.VALUEMIN;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.VALUENOW;
import static dev.lissom.compiler.internal.analyze.a11y.Aria.VALUETEXT;
import static dev.lissom.compiler.internal.analyze.a11y.Role.Category.ABSTRACT;
import static dev.lissom.compiler.internal.analyze.a11y.Role.Category.GENERIC;
import static dev.lissom.compiler.internal.analyze.a11y.Role.Category.INTERACTIVE;
import static dev.lissom.compiler.internal.analyze.a11y.Role.Category.NON_INTERACTIVE;
import static dev.lissom.compiler.internal.analyze.a11y.Role.Category.PRESENTATION;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A role of WAI-ARIA, DPUB-ARIA or Graphics ARIA. Which attributes each has is data of the
 * aria-query package, version 5.3.1.
 *
 * @param global the attributes that nearly every role may have
 * @param optional the further attributes that this one may have
 * @param required the attributes that it must have
 */
record Role(Category category, List<Aria> global, List<Aria> optional, List<Aria> required) {
  enum Category {
    ABSTRACT,
    GENERIC,
    PRESENTATION,
    NON_INTERACTIVE,
    INTERACTIVE
  }

  private static final List<Aria> GLOBAL =
      List.of(
          ATOMIC,
          BUSY,
          CONTROLS,
          CURRENT,
          DESCRIBEDBY,
          DETAILS,
          DROPEFFECT,
          FLOWTO,
          GRABBED,
          HIDDEN,
          KEYSHORTCUTS,
          LABEL,
          LABELLEDBY,
          LIVE,
          OWNS,
          RELEVANT,
          ROLEDESCRIPTION);

  /** A switch, so that a file pays only for the roles that it names. */
  static @Nullable Role named(String name) {
    return switch (name) {
      case "alert",
          "banner",
          "blockquote",
          "caption",
          "code",
          "complementary",
          "contentinfo",
          "definition",
          "deletion",
          "directory",
          "document",
          "emphasis",
          "feed",
          "figure",
          "form",
          "img",
          "insertion",
          "list",
          "log",
          "main",
          "marquee",
          "math",
          "navigation",
          "note",
          "paragraph",
          "region",
          "rowgroup",
          "search",
          "status",
          "strong",
          "subscript",
          "superscript",
          "term",
          "time",
          "timer",
          "tooltip" ->
          of(NON_INTERACTIVE);
      case "alertdialog", "dialog" -> of(INTERACTIVE, MODAL);
      case "application", "graphics-object" ->
          of(
              NON_INTERACTIVE,
              ACTIVEDESCENDANT,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              HASPOPUP,
              INVALID);
      case "article" -> of(NON_INTERACTIVE, POSINSET, SETSIZE);
      case "button" -> of(INTERACTIVE, DISABLED, EXPANDED, HASPOPUP, PRESSED);
      case "cell" -> of(INTERACTIVE, COLINDEX, COLSPAN, ROWINDEX, ROWSPAN);
      case "checkbox", "switch" ->
          of(INTERACTIVE, DISABLED, ERRORMESSAGE, EXPANDED, INVALID, READONLY, REQUIRED)
              .needing(CHECKED);
      case "columnheader", "rowheader" ->
          of(
              INTERACTIVE,
              COLINDEX,
              COLSPAN,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              HASPOPUP,
              INVALID,
              READONLY,
              REQUIRED,
              ROWINDEX,
              ROWSPAN,
              SELECTED,
              SORT);
      case "combobox" ->
          of(
                  INTERACTIVE,
                  ACTIVEDESCENDANT,
                  AUTOCOMPLETE,
                  DISABLED,
                  ERRORMESSAGE,
                  HASPOPUP,
                  INVALID,
                  READONLY,
                  REQUIRED)
              .needing(CONTROLS, EXPANDED);
      case "command", "landmark", "roletype", "section", "sectionhead", "structure", "widget" ->
          of(ABSTRACT);
      case "composite" -> of(ABSTRACT, ACTIVEDESCENDANT, DISABLED);
      case "doc-abstract",
          "doc-acknowledgments",
          "doc-afterword",
          "doc-appendix",
          "doc-bibliography",
          "doc-chapter",
          "doc-colophon",
          "doc-conclusion",
          "doc-cover",
          "doc-credit",
          "doc-credits",
          "doc-dedication",
          "doc-endnotes",
          "doc-epigraph",
          "doc-epilogue",
          "doc-errata",
          "doc-example",
          "doc-footnote",
          "doc-foreword",
          "doc-glossary",
          "doc-index",
          "doc-introduction",
          "doc-notice",
          "doc-pagelist",
          "doc-part",
          "doc-preface",
          "doc-prologue",
          "doc-qna",
          "doc-subtitle",
          "doc-tip",
          "doc-toc",
          "graphics-document",
          "graphics-symbol" ->
          of(NON_INTERACTIVE, DISABLED, ERRORMESSAGE, EXPANDED, HASPOPUP, INVALID);
      case "doc-backlink", "doc-biblioref", "doc-glossref", "doc-noteref" ->
          of(INTERACTIVE, DISABLED, ERRORMESSAGE, EXPANDED, HASPOPUP, INVALID);
      case "doc-biblioentry", "doc-endnote" ->
          of(
              NON_INTERACTIVE,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              HASPOPUP,
              INVALID,
              LEVEL,
              POSINSET,
              SETSIZE);
      case "doc-pagebreak" ->
          of(
              NON_INTERACTIVE,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              HASPOPUP,
              INVALID,
              ORIENTATION,
              VALUEMAX,
              VALUEMIN,
              VALUENOW,
              VALUETEXT);
      case "doc-pagefooter", "doc-pageheader" ->
          of(
              NON_INTERACTIVE,
              BRAILLELABEL,
              BRAILLEROLEDESCRIPTION,
              DESCRIPTION,
              DISABLED,
              ERRORMESSAGE,
              HASPOPUP,
              INVALID);
      case "doc-pullquote" -> new Role(NON_INTERACTIVE, List.of(), List.of(), List.of());
      case "generic" -> of(GENERIC);
      case "grid" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              COLCOUNT,
              DISABLED,
              MULTISELECTABLE,
              READONLY,
              ROWCOUNT);
      case "gridcell" ->
          of(
              INTERACTIVE,
              COLINDEX,
              COLSPAN,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              HASPOPUP,
              INVALID,
              READONLY,
              REQUIRED,
              ROWINDEX,
              ROWSPAN,
              SELECTED);
      case "group" -> of(NON_INTERACTIVE, ACTIVEDESCENDANT, DISABLED);
      case "heading" -> of(NON_INTERACTIVE).needing(LEVEL);
      case "input" -> of(ABSTRACT, DISABLED);
      case "link" -> of(INTERACTIVE, DISABLED, EXPANDED, HASPOPUP);
      case "listbox" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              DISABLED,
              ERRORMESSAGE,
              EXPANDED,
              INVALID,
              MULTISELECTABLE,
              ORIENTATION,
              READONLY,
              REQUIRED);
      case "listitem" -> of(NON_INTERACTIVE, LEVEL, POSINSET, SETSIZE);
      case "mark" -> of(NON_INTERACTIVE, BRAILLELABEL, BRAILLEROLEDESCRIPTION, DESCRIPTION);
      case "menu", "menubar", "toolbar" -> of(INTERACTIVE, ACTIVEDESCENDANT, DISABLED, ORIENTATION);
      case "menuitem" -> of(INTERACTIVE, DISABLED, EXPANDED, HASPOPUP, POSINSET, SETSIZE);
      case "menuitemcheckbox", "menuitemradio" ->
          of(
                  INTERACTIVE,
                  DISABLED,
                  ERRORMESSAGE,
                  EXPANDED,
                  HASPOPUP,
                  INVALID,
                  POSINSET,
                  READONLY,
                  REQUIRED,
                  SETSIZE)
              .needing(CHECKED);
      case "meter" -> of(NON_INTERACTIVE, VALUEMAX, VALUEMIN, VALUETEXT).needing(VALUENOW);
      case "none" -> new Role(PRESENTATION, List.of(), List.of(), List.of());
      case "option" -> of(INTERACTIVE, CHECKED, DISABLED, POSINSET, SETSIZE).needing(SELECTED);
      case "presentation" -> of(PRESENTATION);
      case "progressbar" -> of(NON_INTERACTIVE, VALUEMAX, VALUEMIN, VALUENOW, VALUETEXT);
      case "radio" -> of(INTERACTIVE, DISABLED, POSINSET, SETSIZE).needing(CHECKED);
      case "radiogroup" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              DISABLED,
              ERRORMESSAGE,
              INVALID,
              ORIENTATION,
              READONLY,
              REQUIRED);
      case "range" -> of(ABSTRACT, VALUEMAX, VALUEMIN, VALUENOW);
      case "row" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              COLINDEX,
              DISABLED,
              EXPANDED,
              LEVEL,
              POSINSET,
              ROWINDEX,
              SELECTED,
              SETSIZE);
      case "scrollbar" ->
          of(INTERACTIVE, DISABLED, ORIENTATION, VALUEMAX, VALUEMIN, VALUETEXT)
              .needing(CONTROLS, VALUENOW);
      case "searchbox", "textbox" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              AUTOCOMPLETE,
              DISABLED,
              ERRORMESSAGE,
              HASPOPUP,
              INVALID,
              MULTILINE,
              PLACEHOLDER,
              READONLY,
              REQUIRED);
      case "select" -> of(ABSTRACT, ACTIVEDESCENDANT, DISABLED, ORIENTATION);
      case "separator" ->
          of(NON_INTERACTIVE, DISABLED, ORIENTATION, VALUEMAX, VALUEMIN, VALUENOW, VALUETEXT);
      case "slider" ->
          of(
                  INTERACTIVE,
                  DISABLED,
                  ERRORMESSAGE,
                  HASPOPUP,
                  INVALID,
                  ORIENTATION,
                  READONLY,
                  VALUEMAX,
                  VALUEMIN,
                  VALUETEXT)
              .needing(VALUENOW);
      case "spinbutton" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              DISABLED,
              ERRORMESSAGE,
              INVALID,
              READONLY,
              REQUIRED,
              VALUEMAX,
              VALUEMIN,
              VALUENOW,
              VALUETEXT);
      case "tab" -> of(INTERACTIVE, DISABLED, EXPANDED, HASPOPUP, POSINSET, SELECTED, SETSIZE);
      case "table" -> of(NON_INTERACTIVE, COLCOUNT, ROWCOUNT);
      case "tablist" ->
          of(INTERACTIVE, ACTIVEDESCENDANT, DISABLED, LEVEL, MULTISELECTABLE, ORIENTATION);
      case "tabpanel" -> of(INTERACTIVE);
      case "tree" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              DISABLED,
              ERRORMESSAGE,
              INVALID,
              MULTISELECTABLE,
              ORIENTATION,
              REQUIRED);
      case "treegrid" ->
          of(
              INTERACTIVE,
              ACTIVEDESCENDANT,
              COLCOUNT,
              DISABLED,
              ERRORMESSAGE,
              INVALID,
              MULTISELECTABLE,
              ORIENTATION,
              READONLY,
              REQUIRED,
              ROWCOUNT);
      case "treeitem" ->
          of(INTERACTIVE, CHECKED, DISABLED, EXPANDED, HASPOPUP, LEVEL, POSINSET, SETSIZE)
              .needing(SELECTED);
      case "window" -> of(ABSTRACT, MODAL);
      default -> null;
    };
  }

  boolean supports(Aria attribute) {
    return global.contains(attribute)
        || optional.contains(attribute)
        || required.contains(attribute);
  }

  private static Role of(Category category, Aria... optional) {
    return new Role(category, GLOBAL, List.of(optional), List.of());
  }

  private Role needing(Aria... attributes) {
    return new Role(category, global, optional, List.of(attributes));
  }
}
