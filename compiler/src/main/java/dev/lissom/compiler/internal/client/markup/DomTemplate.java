package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The static nodes that a fragment is cloned from. */
final class DomTemplate {
  sealed interface Item permits Tag, Words, Marker {}

  /** An element; the place is where it stands in the source. */
  record Tag(
      String name, Span place, boolean isHtml, Map<String, String> attributes, List<Item> children)
      implements Item {
    /**
     * Names that differ in case are all kept, so that the browser picks as it does from the
     * server's HTML.
     */
    String spell(String attribute) {
      return isHtml ? attribute.toLowerCase(Locale.ROOT) : attribute;
    }
  }

  record Words(String raw, String data) implements Item {}

  /** A comment; an empty one is an anchor. */
  record Marker(String data) implements Item {}

  private static final Marker ANCHOR = new Marker("");

  final List<Item> items = new ArrayList<>(4);
  boolean hasScript;

  private final List<Tag> open = new ArrayList<>(0);

  void open(String name, Span place, boolean isHtml) {
    Tag tag = new Tag(name, place, isHtml, new LinkedHashMap<>(), new ArrayList<>(0));
    add(tag);
    open.add(tag);
  }

  void attribute(String name, String value) {
    Tag tag = open.get(open.size() - 1);
    tag.attributes().put(name, value);
  }

  void close() {
    open.remove(open.size() - 1);
  }

  void text(String raw, String data) {
    add(new Words(raw, data));
  }

  void anchor() {
    add(ANCHOR);
  }

  void comment(String data) {
    add(new Marker(data));
  }

  boolean hasElement() {
    for (Item item : items) {
      if (item instanceof Tag) {
        return true;
      }
    }
    return false;
  }

  boolean isLoneComment() {
    return items.size() == 1 && items.get(0) instanceof Marker;
  }

  private void add(Item item) {
    (open.isEmpty() ? items : open.get(open.size() - 1).children()).add(item);
  }
}
