package dev.lissom.benchmarks;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compiles a folder again and again on one thread, from memory to memory, and prints the
 * milliseconds of each timed pass as JSON. {@code official.cjs} does the same for the other side.
 *
 * <p>Arguments: the folder, the seconds of warm-up, and the number of timed passes.
 */
public final class WarmPasses {
  private record Input(String filename, String source) {}

  private WarmPasses() {}

  public static void main(String[] args) throws IOException {
    List<Input> inputs = read(Path.of(args[0]));
    long warmUntil = System.nanoTime() + Duration.ofSeconds(Long.parseLong(args[1])).toNanos();
    int samples = Integer.parseInt(args[2]);

    long size = pass(inputs);
    List<Double> milliseconds = new ArrayList<>();
    while (milliseconds.size() < samples) {
      long start = System.nanoTime();
      if (pass(inputs) != size) {
        throw new IllegalStateException("The output differs between passes");
      }
      if (start - warmUntil >= 0) {
        milliseconds.add((System.nanoTime() - start) / 1e6);
      }
    }
    System.out.println(milliseconds);
  }

  /** Returns the size of all the output, so that none of the work can be left out. */
  private static long pass(List<Input> inputs) {
    long size = 0;
    for (Input input : inputs) {
      CompileOptions options = CompileOptions.builder().filename(input.filename()).build();
      CompileResult result =
          input.filename().endsWith(".svelte")
              ? Lissom.compile(input.source(), options)
              : Lissom.compileModule(input.source(), options);
      size += sizeOf(result.js()) + result.css().map(WarmPasses::sizeOf).orElse(0);
    }
    return size;
  }

  private static int sizeOf(CompileResult.Output output) {
    return output.code().length() + output.map().mappings().length();
  }

  private static List<Input> read(Path folder) throws IOException {
    List<Input> inputs = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        inputs.add(new Input(folder.relativize(file).toString(), Files.readString(file)));
      }
    }
    return inputs;
  }
}
