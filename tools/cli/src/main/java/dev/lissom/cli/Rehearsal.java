package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.compiler.Lissom;
import dev.lissom.dev.internal.DevServer;
import dev.lissom.language.internal.types.TypeChecker;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads the classes that the commands need, for the launcher to put in a class-data archive. */
final class Rehearsal {
  private static final String CLASS = ".class";
  private static final int PIPE_BYTES = 64 * 1024;

  /** Older components take other paths, and have warnings to report. */
  private static final String LEGACY =
      """
      <script>export let items = []; $: count = items.length;</script>
      {#each items as item}{@const name = item.name}<p on:click>{name} of {count}</p>{/each}<slot />
      """;

  private Rehearsal() {}

  public static void main(String[] args)
      throws IOException, URISyntaxException, ClassNotFoundException, InterruptedException {
    loadJarOf(Lissom.class);
    loadJarOf(Main.class);
    loadJarOf(DevServer.class);
    loadJarOf(TypeChecker.class);
    Path scratch = Files.createTempDirectory("lissom-rehearsal");
    try {
      Host real = Host.current();
      Host host = new Host(scratch, real.in(), real.out(), real.err());
      Main.run(host, "new", "app");
      Main.run(host, "compile", "app", "-o", "out");
      Main.run(host, "build", "app");
      Files.writeString(scratch.resolve("Legacy.svelte"), LEGACY);
      Main.run(host, "compile", "Legacy.svelte", "-o", "out");
      develop(scratch, real);
    } finally {
      FileTrees.delete(scratch);
    }
    System.exit(0);
  }

  /** Serves the app on loopback, and asks for its page. */
  private static void develop(Path scratch, Host real) throws IOException, InterruptedException {
    PipedInputStream printed = new PipedInputStream(PIPE_BYTES);
    Channel out = new Channel(new PipedOutputStream(printed), /* isTerminal= */ false, Map.of());
    Host host = new Host(scratch, real.in(), out, out);
    Thread server = new Thread(() -> Main.run(host, "dev", "app", "--port", "0"));
    server.start();
    String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
    // Where nothing may listen, the archive does without these classes.
    if (line != null && line.contains(" at http://")) {
      URI page = URI.create(line.substring(line.lastIndexOf("http://")));
      try (InputStream body = page.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        body.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        real.err().print(e + "\n");
      }
    }
    server.interrupt();
    server.join();
  }

  /** No one app uses every construct of the language, so the whole jar is loaded. */
  private static void loadJarOf(Class<?> member)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path file = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(CLASS) && !name.contains("-")) {
          String binaryName = name.substring(0, name.length() - CLASS.length()).replace('/', '.');
          Class.forName(binaryName, false, member.getClassLoader());
        }
      }
    }
  }
}
