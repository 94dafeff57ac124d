package dev.lissom.render;

import java.util.List;

/** The HTML of one render, and what the browser needs to hydrate it. */
public final class Rendered {
  private final String head;
  private final String body;
  private final String data;
  private final List<String> scriptHashes;

  Rendered(String head, String body, String data, List<String> scriptHashes) {
    this.head = head;
    this.body = body;
    this.data = data;
    this.scriptHashes = scriptHashes;
  }

  /** The HTML that belongs in {@code <head>}. */
  public String head() {
    return head;
  }

  /** The HTML of the component, with the comments that hydration needs. */
  public String body() {
    return body;
  }

  /**
   * The props and context, as the very JSON that the component was rendered from. It has no {@code
   * <}, so it can stand as it is in a {@code <script type="application/json">}.
   */
  public String data() {
    return data;
  }

  /**
   * A hash such as {@code sha256-…} for each script that Svelte inlined in the head, for a Content
   * Security Policy. Empty if the request had a nonce.
   */
  public List<String> scriptHashes() {
    return scriptHashes;
  }
}
