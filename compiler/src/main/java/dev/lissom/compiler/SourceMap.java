package dev.lissom.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A version 3 source map.
 *
 * @param file the name of the generated file, if known
 * @param sources the original files, relative to the generated one
 * @param sourcesContent the text of each source, where it is known
 * @param names the identifiers that the mappings refer to
 * @param mappings the segments, in base 64 VLQ
 */
public record SourceMap(
    @Nullable String file,
    List<String> sources,
    List<@Nullable String> sourcesContent,
    List<String> names,
    String mappings) {

  /** Copies the lists. */
  public SourceMap {
    sources = List.copyOf(sources);
    sourcesContent = Collections.unmodifiableList(new ArrayList<>(sourcesContent));
    names = List.copyOf(names);
  }

  /** The content of a {@code .map} file. */
  public String toJson() {
    return MapJson.write(this);
  }
}
