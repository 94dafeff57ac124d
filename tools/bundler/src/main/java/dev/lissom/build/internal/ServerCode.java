package dev.lissom.build.internal;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.server.ServerBundler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server bundle, and what was found while making it.
 *
 * @param text absent after an error
 */
public record ServerCode(@Nullable String text, List<Problem> problems) {
  static ServerCode of(ServerBundler.Result result) {
    return new ServerCode(result.text(), result.bundle().problems());
  }
}
