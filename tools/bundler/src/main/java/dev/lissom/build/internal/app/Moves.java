package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.maps.ColumnShifts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves the files of a bundle, and mends what leads to them. The hash in a name finds each use. */
final class Moves {
  private static final String MAP = ".map";
  private static final String MAP_COMMENT = "sourceMappingURL=";
  private static final Pattern HASH = Pattern.compile("-[0-9a-v]{10}(?![0-9a-v])");
  private static final Pattern HASH_OR_ROOT =
      Pattern.compile(HASH + "|" + Pattern.quote(Assets.ROOT_MARK));

  private final Map<String, String> paths;

  /** The old names that hold each hash, with the hyphen in front of it. */
  private final Map<String, List<String>> names = new HashMap<>();

  /** Takes the new path of each file by its old one, which lies directly in the assets' folder. */
  Moves(Map<String, String> paths) {
    this.paths = paths;
    for (String path : paths.keySet()) {
      String name = path.substring(Assets.FOLDER.length());
      String hash =
          HASH.matcher(name).results().reduce((first, last) -> last).orElseThrow().group();
      names.computeIfAbsent(hash, key -> new ArrayList<>()).add(name);
    }
  }

  Bundle apply(Bundle bundle) throws IOException {
    Map<String, Bundle.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Bundle.Entry> each : bundle.entries().entrySet()) {
      Bundle.Entry entry = each.getValue();
      entries.put(
          each.getKey(),
          new Bundle.Entry(
              pathOf(entry.file()),
              entry.css() == null ? null : pathOf(entry.css()),
              entry.lazyCss().stream().map(this::pathOf).toList(),
              entry.imports().stream().map(this::pathOf).toList()));
    }
    return new Bundle(
        apply(bundle.files()),
        entries,
        bundle.origins(),
        bundle.metafile(),
        bundle.inputs(),
        bundle.packages(),
        bundle.missingPackages(),
        bundle.problems());
  }

  SortedMap<String, byte[]> apply(Map<String, byte[]> files) throws IOException {
    SortedMap<String, byte[]> moved = new TreeMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String old = file.getKey();
      String path = pathOf(old);
      if (paths.containsKey(old) && (old.endsWith(".js") || old.endsWith(".css"))) {
        String text = new String(file.getValue(), UTF_8);
        ColumnShifts shifts = new ColumnShifts(text);
        String mended = mend(text, path, shifts);
        // A script that was imported for its URL need not be UTF-8.
        moved.put(path, mended.equals(text) ? file.getValue() : mended.getBytes(UTF_8));
        byte[] map = files.get(old + MAP);
        if (map != null) {
          moved.put(path + MAP, shifts.applyTo(map, source -> fromNewPlace(source, path)));
        }
      } else if (!old.endsWith(MAP) || !paths.containsKey(old.substring(0, old.lastIndexOf(MAP)))) {
        moved.put(path, file.getValue());
      }
    }
    return moved;
  }

  /** A page, which stays where it is. */
  String applyToPage(String name, String html) {
    return paths.isEmpty() ? html : mend(html, name, new ColumnShifts(html));
  }

  String pathOf(String old) {
    return paths.getOrDefault(old, old);
  }

  /** The text of the file that will lie at a path. */
  private String mend(String text, String path, ColumnShifts shifts) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (Matcher found = HASH_OR_ROOT.matcher(text); found.find(); ) {
      for (Edit edit : editsAt(text, found, path)) {
        if (edit.start >= copied) {
          out.append(text, copied, edit.start).append(edit.text);
          shifts.add(edit.end, edit.text.length() - (edit.end - edit.start));
          copied = edit.end;
        }
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  private record Edit(int start, int end, String text) {}

  private List<Edit> editsAt(String text, Matcher found, String from) {
    if (found.group().equals(Assets.ROOT_MARK)) {
      return List.of(new Edit(found.start(), found.end(), wayUp(from)));
    }
    List<Edit> edits = new ArrayList<>();
    for (String name : names.getOrDefault(found.group(), List.of())) {
      int start = found.start() - name.lastIndexOf(found.group());
      String to = pathOf(Assets.FOLDER + name);
      int end = start + name.length();
      if (text.startsWith(Assets.FOLDER + name, start - Assets.FOLDER.length())) {
        edits.add(new Edit(start - Assets.FOLDER.length(), end, to));
      } else if (text.startsWith("./" + name, start - 2)) {
        edits.add(new Edit(start - 2, end, wayTo(to, from)));
      } else if (text.startsWith(MAP_COMMENT + name, start - MAP_COMMENT.length())) {
        edits.add(new Edit(start, end, to.substring(to.lastIndexOf('/') + 1)));
      }
    }
    return edits;
  }

  /** A map's sources are named from the assets' folder. */
  private static String fromNewPlace(String source, String path) {
    return source.startsWith("../") ? wayUp(path) + source.substring("../".length()) : source;
  }

  private static String wayTo(String to, String from) {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    return to.startsWith(folder) ? "./" + to.substring(folder.length()) : wayUp(from) + to;
  }

  private static String wayUp(String from) {
    int depth = from.split("/", -1).length - 1;
    return depth == 0 ? "./" : "../".repeat(depth);
  }
}
