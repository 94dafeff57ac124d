package dev.lissom.dev;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PluginsTest extends ServerFixture {
  private static final String MADE = "/@lissom/plugin/~0~virtual:note?v=0";

  @Test
  void aMadeUpModuleFollowsTheFileThatItIsMadeFrom() throws Exception {
    write("index.html", "<head></head><script type=\"module\" src=\"/main.js\"></script>");
    write("main.js", "import note from 'virtual:note'; console.log(note);");
    write("NOTE", "calm");
    write(
        "vite.config.js",
        """
        import { readFileSync } from 'node:fs';
        export default { plugins: [{
          name: 'note',
          resolveId: (id) => id === 'virtual:note' ? '\\0' + id : null,
          load: (id) => id[0] === '\\0' ? `export default '${readFileSync('NOTE', 'utf8')}'` : null,
          transformIndexHtml: () => [{ tag: 'title', children: 'Noted' }],
        }] };""");
    develop();

    assertThat(get("/").body()).contains("<title>Noted</title>");
    assertThat(get(MADE).body()).contains("\"calm\"");

    write("NOTE", "storm");
    Instant end = Instant.now().plus(Duration.ofSeconds(30));
    while (!get(MADE).body().contains("storm") && Instant.now().isBefore(end)) {
      Thread.sleep(50);
    }
    assertThat(get(MADE).body()).contains("\"storm\"");
  }
}
