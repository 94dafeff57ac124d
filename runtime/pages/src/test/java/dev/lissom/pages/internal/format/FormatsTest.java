package dev.lissom.pages.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  private static final Shell SHELL = new Shell(Shell.DEFAULT_HTML);

  @Test
  void aManifestIsReadAsItWasWritten() throws IOException {
    Manifest.Entry entry =
        new Manifest.Entry(
            Mode.SERVER,
            List.of("+layout"),
            new WantedProps(Set.of("b", "a"), true),
            new Manifest.Links(null, List.of(), List.of("assets/é.css")));
    String text = new Manifest(SHELL, new TreeMap<>(Map.of("Home", entry))).text();

    assertThat(text).contains("\"props\":[\"a\",\"b\"],\"rest\":true");
    assertThat(Manifest.read(text).pages()).isEqualTo(Map.of("Home", entry));
    assertThat(Manifest.read(text).shell().html()).isEqualTo(SHELL.html());
  }

  @Test
  void aManifestThatCannotBeReadIsNamed() {
    assertThatThrownBy(() -> Manifest.read("{\"version\":1,"))
        .hasMessage("lissom/manifest.json is damaged.");
    assertThatThrownBy(() -> Manifest.read("{\"version\":2}"))
        .hasMessage("lissom/manifest.json is of version 2, not 1.");
  }

  @Test
  void aValueIsNeverTakenForAPlaceholder() {
    Shell shell = new Shell("50% %lissom.head%%lissom.body% %lissom.base%%lissom.base%");

    assertThat(shell.fault()).isNull();
    assertThat(shell.fill(name -> name == Shell.Placeholder.HEAD ? "%lissom.body%" : name.name()))
        .isEqualTo("50% %lissom.body%BODY BASEBASE");
  }

  @Test
  void aDevFileIsReadAsItWasWritten(@TempDir Path folder) throws IOException {
    Path sources = Files.createDirectory(folder.resolve("a = b"));
    DevFile written = new DevFile(sources, List.of(folder, sources), List.of());
    Path file = Files.writeString(folder.resolve(DevFile.NAME), written.text());

    assertThat(DevFile.read(file)).isEqualTo(written);
    Files.delete(sources);
    assertThatThrownBy(() -> DevFile.read(file)).hasMessageEndingWith("which does not exist.");
  }

  @Test
  void theFirstReleasesDevFileOpensWhole(@TempDir Path folder) throws IOException {
    String stored = Files.readString(Path.of("../../tests/stored/1/dev.properties"));
    String moved = stored.replace("/srv/", folder + "/");
    Properties properties = new Properties();
    properties.load(new StringReader(moved));
    for (String key : List.of("sources", "classPath")) {
      for (String path : properties.getProperty(key).split(":", -1)) {
        Files.createDirectories(Path.of(path));
      }
    }

    DevFile read = DevFile.read(Files.writeString(folder.resolve(DevFile.NAME), moved));

    assertThat(read.sources()).isEqualTo(folder.resolve("shop/src/main/svelte"));
    assertThat(read.text()).isEqualTo(moved);
  }

  @Test
  void aPageOfTheFirstReleasesDevServerGetsAllProps() throws IOException {
    WantedProps props = new WantedProps(Set.of("a"), false);
    Map<String, Object> map =
        new HashMap<>(
            new DevPage(Mode.CLIENT, List.of(), props, SHELL, List.of(), Map.of(), "").toMap());
    assertThat(DevPage.read(map).props()).isEqualTo(props);

    map.keySet().removeAll(Set.of("props", "rest"));
    assertThat(DevPage.read(map).props()).isEqualTo(WantedProps.ALL);
  }
}
