package dev.lissom.cli;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.settings.ServerSettings;
import dev.lissom.dev.internal.DevServer;
import dev.lissom.dev.internal.http.ListenException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that serve an app have in common. */
final class Serving {
  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "Listen on this port, or with 0 on any (default: 5173 for dev, 4173 for preview).")
  @Nullable String port;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "Listen on this name or address; 0.0.0.0 opens the app to the network.")
  @Nullable String address;

  @Option(
      names = "--proxy",
      paramLabel = "/PATH=URL",
      description = "Forward the requests below a path to a back end. May be repeated.")
  List<String> proxies = new ArrayList<>();

  /** The flags override the settings. */
  DevServer listen(ServerSettings settings, int usualPort) throws WrongCall {
    if (port != null
        && !(port.matches("\\d{1,5}") && Integer.parseInt(port) <= ServerSettings.HIGHEST_PORT)) {
      throw new WrongCall("--port cannot be '" + port + "'. Use a number from 0 to 65535.");
    }
    if (address != null && address.isBlank()) {
      throw new WrongCall("--host is empty. Name an address, or leave the flag out for loopback.");
    }
    try {
      return DevServer.listen(
          address != null ? address : settings.host(),
          port != null ? Integer.parseInt(port) : requireNonNullElse(settings.port(), usualPort));
    } catch (ListenException e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    }
  }

  Map<String, URI> backEnds() throws WrongCall {
    Map<String, URI> backEnds = new HashMap<>();
    for (String rule : proxies) {
      int equals = rule.indexOf('=');
      if (equals < 0
          || !ServerSettings.isProxy(rule.substring(0, equals), rule.substring(equals + 1))) {
        throw new WrongCall(
            "--proxy cannot be '" + rule + "'. Write /PATH=URL, as in /api=http://localhost:8080.");
      }
      backEnds.put(rule.substring(0, equals), URI.create(rule.substring(equals + 1)));
    }
    return backEnds;
  }

  static void announce(Host host, String what, DevServer server) {
    host.out().print(what + " at " + server.url() + "\n");
    if (!server.isOnLoopback()) {
      host.out().print("Other machines can reach it, and the back ends that it forwards to.\n");
    }
  }
}
