package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.pages.internal.format.DevFile;
import dev.lissom.pages.internal.serve.DevPages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server's development mode. This module's class path has both ends of its bridge. */
class DevPagesTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource({"{}, public", "{\"publicDir\": \"static\"}, static"})
  void servesThePublicFolderThatABuildCopies(String settings, String name) throws IOException {
    write("lissom.json", settings);
    write("pages/Home.svelte", GOOD);
    List<Path> tools =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();

    try (DevPages pages = new DevPages(new DevFile(folder, tools, List.of()), null, 0, List.of())) {
      assertThat(pages.publicFolder()).isEqualTo(folder.toRealPath().resolve(name));
    }
  }
}
