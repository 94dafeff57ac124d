package dev.lissom.benchmarks;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that a benchmark compiles, in memory. */
final class Corpus {
  record Input(String filename, String source) {
    /** Returns the size of all the output, so that none of the work can be left out. */
    int compile() {
      CompileOptions options = CompileOptions.builder().filename(filename).build();
      CompileResult result =
          filename.endsWith(".svelte")
              ? Lissom.compile(source, options)
              : Lissom.compileModule(source, options);
      return sizeOf(result.js()) + result.css().map(Corpus::sizeOf).orElse(0);
    }
  }

  private Corpus() {}

  static List<Input> read(Path folder) throws IOException {
    List<Input> inputs = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Corpus::isInput).sorted().toList()) {
        inputs.add(new Input(folder.relativize(file).toString(), Files.readString(file)));
      }
    }
    return inputs;
  }

  private static boolean isInput(Path file) {
    String name = file.toString();
    return Files.isRegularFile(file) && (name.endsWith(".svelte") || name.endsWith(".svelte.js"));
  }

  private static int sizeOf(CompileResult.Output output) {
    return output.code().length() + output.map().mappings().length();
  }
}
