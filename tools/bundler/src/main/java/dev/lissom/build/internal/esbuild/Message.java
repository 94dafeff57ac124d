package dev.lissom.build.internal.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning of esbuild.
 *
 * @param id names the kind of a warning; errors have none
 * @param cause what a plugin threw, if that is what this reports
 */
public record Message(
    String id, String text, @Nullable Place place, List<String> notes, @Nullable Throwable cause) {

  /**
   * A span in the text that esbuild parsed.
   *
   * @param file relative to the build's directory, or {@code namespace:path}
   * @param line from 1
   * @param column UTF-16 units, from 0
   */
  public record Place(String file, int line, int column, int length) {}

  static List<Message> all(List<?> wire, List<Throwable> causes) {
    List<Message> messages = new ArrayList<>();
    for (Object item : wire) {
      Fields message = Fields.of(item);
      List<String> notes = new ArrayList<>();
      for (Object note : message.list("notes")) {
        notes.add(Fields.of(note).text("text"));
      }
      int detail = message.number("detail");
      messages.add(
          new Message(
              message.text("id"),
              message.text("text"),
              message.has("location") ? place(message.object("location")) : null,
              notes,
              detail >= 0 && detail < causes.size() ? causes.get(detail) : null));
    }
    return messages;
  }

  /** On the wire, columns count bytes. */
  private static Place place(Fields location) {
    byte[] line = location.text("lineText").getBytes(UTF_8);
    int start = Math.min(location.number("column"), line.length);
    int length = Math.min(location.number("length"), line.length - start);
    return new Place(
        location.text("file"),
        location.number("line"),
        new String(line, 0, start, UTF_8).length(),
        new String(line, start, length, UTF_8).length());
  }
}
