package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PackagesTest extends ServerFixture {
  @ParameterizedTest
  @ValueSource(strings = {"../pnpm-lock.yaml", "../lib/new.js"})
  @Timeout(120)
  void installsAgainAfterAChangeTo(String file) throws Exception {
    write("../package.json", "{\"dependencies\": {\"lib\": \"file:lib\"}}");
    write("../lib/package.json", "{\"name\": \"lib\", \"version\": \"1.0.0\"}");
    write("../lib/index.js", "");
    write("index.html", "<script type='module' src='/main.js'></script>");
    write("main.js", "import 'lib';");
    develop();
    assertThat(get("/", "Accept: text/html").status()).isEqualTo(200);
    assertThat(lines).contains("Installing packages, since lib is missing");

    write(file, file.endsWith(".js") ? "" : "lockfileVersion: '9.0'");

    while (lines.stream().noneMatch(line -> line.endsWith(" has changed"))) {
      Thread.sleep(20);
    }
    assertThat(get("/", "Accept: text/html").status()).isEqualTo(200);
    assertThat(lines).filteredOn(line -> line.startsWith("Installing")).hasSize(2);
  }

  @Override
  public Project project() throws IOException, SettingsException {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.put("PNPM_CONFIG_OFFLINE", "true");
    variables.put("PNPM_CONFIG_STORE_DIR", folder.resolve("store").toString());
    return Project.read(folder.resolve("app"), variables);
  }
}
