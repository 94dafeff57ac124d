package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.build.internal.files.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageJarTest {
  private static final String MVNPM = "META-INF/resources/_static/";
  private static final String WEBJARS = "META-INF/resources/webjars/";

  @TempDir Path folder;

  @Test
  void namesEachPackageAsItsManifestDoes() throws IOException {
    unpack(
        Map.of(
            MVNPM + "at/acme/ui/1.0.0/package.json", "{\"name\": \"@acme/ui\"}",
            MVNPM + "at/acme/ui/1.0.0/esm/package.json", "{\"type\": \"module\"}",
            MVNPM + "icons/2.0.0/package.json", "{\"name\": \"icons\"}",
            WEBJARS + "acme__kit/3.0.0/package.json", "{\"name\": \"@acme/kit\"}"));

    assertThat(FileTrees.files(modules()))
        .map(file -> modules().relativize(file).toString().replace(File.separatorChar, '/'))
        .containsExactlyInAnyOrder(
            "@acme/ui/package.json",
            "@acme/ui/esm/package.json",
            "icons/package.json",
            "@acme/kit/package.json");
  }

  @Test
  void givesAClassicWebJarAnEntryPoint() throws IOException {
    unpack(Map.of(WEBJARS + "jquery/3.7.1/jquery.js", ""));

    assertThat(modules().resolve("jquery/package.json")).hasContent("{\"main\":\"jquery.js\"}");
  }

  @Test
  void writesNothingOutsideThePackage() {
    assertThatThrownBy(() -> unpack(Map.of(WEBJARS + "a/1/../../stray.js", "")))
        .hasMessageContainingAll("package.jar", "outside the package");
    assertThatThrownBy(() -> unpack(Map.of(MVNPM + "a/1/package.json", "{\"name\": \"../stray\"}")))
        .hasMessageContaining("not the name of a package");
    assertThat(folder).isDirectoryNotContaining("glob:**/stray*");
  }

  @Test
  void namesAJarThatIsDamaged() throws IOException {
    File jar = Files.writeString(folder.resolve("broken.jar"), "<html>").toFile();

    assertThatThrownBy(() -> PackageJar.unpack(jar, modules()))
        .hasMessageContainingAll("broken.jar", "Delete the file");
  }

  private Path modules() {
    return folder.resolve("node_modules");
  }

  private void unpack(Map<String, String> entries) throws IOException {
    Path jar = folder.resolve("package.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    PackageJar.unpack(jar.toFile(), modules());
  }
}
