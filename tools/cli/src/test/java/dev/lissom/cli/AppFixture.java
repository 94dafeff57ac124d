package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;

/** An app whose page loads {@code src/main.js}. */
abstract class AppFixture extends CommandLineFixture {
  @BeforeEach
  void writePage() throws IOException {
    write("index.html", "<head></head><script type=\"module\" src=\"/src/main.js\"></script>");
    write("src/main.js", "console.log('first');");
  }

  /** Builds with this as the main module, and returns all the scripts. */
  String bundle(String main) throws IOException {
    write("src/main.js", main);
    Run run = run("build");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return built(".js");
  }

  /** The text of the outputs whose names end so. */
  String built(String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : filesIn("dist")) {
      text.append(name.endsWith(ending) ? read("dist/" + name) : "");
    }
    return text.toString();
  }

  Map<String, String> contentsOf(String name) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String file : filesIn(name)) {
      contents.put(file, read(name + "/" + file));
    }
    return contents;
  }
}
