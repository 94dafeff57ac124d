package dev.lissom.dev.internal.site;

import java.util.function.Consumer;

/** A site that talks to its open pages, in messages of text. */
public interface Channel {
  /** Where a page connects, below the site's base. */
  String PATH = "@lissom/updates";

  /**
   * Adds a page.
   *
   * @param page takes each message for it, and must not block
   */
  void join(Consumer<String> page);

  void leave(Consumer<String> page);

  /** Takes a message from a page. */
  void receive(String message);
}
