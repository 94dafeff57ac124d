package dev.lissom.pages.internal.serve;

import org.jspecify.annotations.Nullable;

/** Writes elements of the head, each with the request's nonce. */
final class Tags {
  private final StringBuilder html = new StringBuilder();
  private final String nonce;

  Tags(@Nullable String nonce) {
    this.nonce = nonce == null ? "" : " nonce=\"" + escape(nonce) + "\"";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  void link(String relation, String url) {
    open("link rel=\"" + relation + "\" href", url).append('\n');
  }

  void script(String url) {
    open("script type=\"module\" src", url).append("</script>\n");
  }

  /** A style element that hot updates find by its id. */
  void style(String id, String css) {
    open("style data-lissom-id", id).append(css.replace("</", "<\\/")).append("</style>\n");
  }

  String html() {
    return html.toString();
  }

  private StringBuilder open(String start, String value) {
    html.append('<').append(start).append("=\"").append(escape(value)).append('"');
    return html.append(nonce).append('>');
  }
}
