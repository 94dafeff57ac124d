package dev.lissom.render.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.render.internal.engine.Engine;
import dev.lissom.render.internal.engine.Script;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Locale;

/** All that a script can ask of Java. Only strings cross, with bytes as ISO 8859-1. */
public final class HostServices implements Engine.Host {
  private static final Script HOST = new Script("lissom-host.js", resource("host"));
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Logger console;
  private final String base;

  public HostServices(Logger console, String base) {
    this.console = console;
    this.base = base;
  }

  /** The script that sets up an engine's globals and takes the renderer's commands. */
  public static Script script() {
    return HOST;
  }

  @Override
  public String ask(String service, String kind, String text) {
    return switch (service) {
      case "log" -> {
        console.log(Logger.Level.valueOf(kind), text);
        yield "";
      }
      case "base" -> base;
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
    RANDOM.nextBytes(bytes);
    return new String(bytes, ISO_8859_1);
  }

  private static String resource(String name) {
    String path = "scripts/" + name + ".js";
    try (InputStream in = HostServices.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("The lissom-render jar lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
