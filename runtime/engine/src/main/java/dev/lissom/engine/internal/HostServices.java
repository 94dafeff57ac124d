package dev.lissom.engine.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.engine.internal.spi.Isolate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** All that a script can ask of Java. Only strings cross, with bytes as ISO 8859-1. */
final class HostServices implements Isolate.Host {
  private static final Script REALM = new Script("lissom-realm.js", resource("realm"));

  /** A longer string might not fit the Java heap, which V8's bindings do not survive. */
  private static final long LONGEST_STRING = Runtime.getRuntime().maxMemory() / 8;

  private final BiConsumer<Logger.Level, String> console;
  private final Map<String, HostFunction> functions;

  HostServices(BiConsumer<Logger.Level, String> console, Map<String, HostFunction> functions) {
    this.console = console;
    this.functions = functions;
  }

  /** The script that sets up a realm's globals and takes its commands. */
  static Script script() {
    return REALM;
  }

  @Override
  public String ask(String[] request) {
    try {
      String answer = answer(request);
      return answer == null ? "N" : "D" + answer;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return "F" + (e.getMessage() == null ? e : e.getMessage());
    }
  }

  private @Nullable String answer(String[] request) throws Exception {
    String service = request[0];
    String kind = request[1];
    if (service.equals("function")) {
      List<String> arguments = List.of(request).subList(2, request.length);
      return Objects.requireNonNull(functions.get(kind)).call(arguments);
    }
    String text = request[2];
    return switch (service) {
      case "log" -> {
        console.accept(Logger.Level.valueOf(kind), text);
        yield "";
      }
      case "functions" -> String.join(" ", functions.keySet());
      case "longest" -> Long.toString(LONGEST_STRING);
      case "source" -> resource(kind);
      case "digest" -> digest(kind, text);
      case "random" -> random(Integer.parseInt(text));
      case "normalize" -> Normalizer.normalize(text, Normalizer.Form.valueOf(kind));
      case "lower" -> text.toLowerCase(locale(kind));
      case "upper" -> text.toUpperCase(locale(kind));
      default -> throw new IllegalArgumentException("There is no service named " + service);
    };
  }

  private static Locale locale(String tag) {
    return tag.isEmpty() ? Locale.getDefault() : Locale.forLanguageTag(tag);
  }

  private static String digest(String algorithm, String bytes) {
    try {
      byte[] hash = MessageDigest.getInstance(algorithm).digest(bytes.getBytes(ISO_8859_1));
      return new String(hash, ISO_8859_1);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String random(int length) {
    byte[] bytes = new byte[length];
    new SecureRandom().nextBytes(bytes);
    return new String(bytes, ISO_8859_1);
  }

  private static String resource(String name) {
    String path = "scripts/" + name + ".js";
    try (InputStream in = HostServices.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("The lissom-engine jar lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
