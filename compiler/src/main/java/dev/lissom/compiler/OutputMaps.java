package dev.lissom.compiler;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.source.InputMap;
import dev.lissom.compiler.internal.source.Printed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives printed code its source map. */
final class OutputMaps {
  private final String path;
  private final String text;
  private final OptionValues values;

  OutputMaps(String path, String text, OptionValues values) {
    this.path = path;
    this.text = text;
    this.values = values;
  }

  CompileResult.Output js(Printed printed) {
    return output(printed, destination(Option.OUTPUT_FILENAME), null);
  }

  CompileResult.Output css(Printed printed) {
    String destination = destination(Option.CSS_OUTPUT_FILENAME);
    return output(printed, destination, Filenames.baseName(destination));
  }

  /** Unless told otherwise, the output is taken to lie beside the source. */
  private String destination(Option option) {
    String given = values.text(option);
    return given == null || given.isEmpty() ? path : Filenames.withSlashes(given);
  }

  private CompileResult.Output output(Printed printed, String destination, @Nullable String file) {
    SourceMap map;
    if (values.get(Option.SOURCEMAP) instanceof SourceMap input) {
      map = through(input, printed.mappings(), destination, file);
    } else {
      List<String> sources = List.of(Filenames.relative(destination, path));
      map = new SourceMap(file, sources, List.of(text), List.of(), printed.mappings());
    }
    return new CompileResult.Output(printed.code(), map);
  }

  private SourceMap through(
      SourceMap input, String mappings, String destination, @Nullable String file) {
    List<String> sources = new ArrayList<>();
    for (String source : input.sources()) {
      String name = Filenames.withSlashes(source);
      String original = Filenames.isAbsolute(name) ? name : Filenames.directory(path) + name;
      sources.add(Filenames.relative(destination, original));
    }
    InputMap decoded = InputMap.decode(input.mappings(), sources.size(), input.names().size());
    String composed = requireNonNull(decoded).compose(mappings);
    return new SourceMap(file, sources, input.sourcesContent(), input.names(), composed);
  }
}
