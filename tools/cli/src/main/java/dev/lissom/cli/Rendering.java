package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.render.RenderException;
import dev.lissom.render.Rendered;
import dev.lissom.render.Renderer;
import dev.lissom.render.ServerBundle;
import java.io.IOException;
import java.text.MessageFormat;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The half of {@link RenderCommand} that needs an engine, which no other command must load. */
final class Rendering {
  /** The engine is cold, and nobody else waits for it. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  private Rendering() {}

  static int print(Host host, String bundle, String component, String props, boolean asJson)
      throws IOException {
    try (Renderer renderer =
        Renderer.builder(ServerBundle.of(bundle))
            .engines(1)
            .timeLimit(TIME_LIMIT)
            // The props are JSON already, and so keep every digit.
            .json(String::valueOf)
            .console(new Console(host.err()))
            .build()) {
      Rendered page = renderer.render(component, props);
      Map<String, String> parts = new LinkedHashMap<>();
      parts.put("head", page.head());
      parts.put("body", page.body());
      host.out().stream.write(((asJson ? JsonText.of(parts) : page.body()) + "\n").getBytes(UTF_8));
      return Subcommand.SUCCESS;
    } catch (RenderException e) {
      host.err().print(e.getMessage() + "\n");
      return Subcommand.FAULTS;
    }
  }

  /** Keeps what scripts log out of the HTML. */
  private record Console(Channel err) implements System.Logger {
    @Override
    public String getName() {
      return "console";
    }

    @Override
    public boolean isLoggable(Level level) {
      return true;
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
      err.print(message + "\n");
    }

    @Override
    public void log(
        Level level, ResourceBundle bundle, String format, Object @Nullable ... values) {
      err.print((values == null ? format : MessageFormat.format(format, values)) + "\n");
    }
  }
}
