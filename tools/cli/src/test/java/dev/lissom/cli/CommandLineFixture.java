package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lissom.build.internal.files.FileTrees;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in a temporary folder of real files. */
abstract class CommandLineFixture {
  static final String GOOD = "<h1>Hi</h1>";
  static final String STYLED = "<h1>Hi</h1>\n<style>h1 { color: red }</style>";
  static final String WARNS = "<p></p>\n<style>a { color: red }</style>";
  static final String BAD = "<p>Hi</p>\n{#if open}";
  static final String MODULE = "export const box = $state({ n: 0 });";

  record Run(int status, String out, String err) {}

  @TempDir Path folder;
  byte[] input = new byte[0];
  boolean isTerminal;
  Map<String, String> variables = Map.of();

  Run run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            folder,
            new ByteArrayInputStream(input),
            new Channel(out, isTerminal, variables),
            new Channel(err, isTerminal, variables));
    int status = Main.run(host, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  void write(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  void write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  /** Copies a folder of the files that the first release wrote. */
  void writeStored(String stored, String name) throws IOException {
    Path from = Path.of("../../tests/stored/1", stored);
    for (Path file : FileTrees.files(from)) {
      write(name + "/" + from.relativize(file), Files.readAllBytes(file));
    }
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  List<String> filesIn(String name) throws IOException {
    Path top = folder.resolve(name);
    try (Stream<Path> files = Files.walk(top)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
