package dev.lissom.cli;

import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.compiler.Lissom;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads the classes that the commands need, for the launcher to put in a class-data archive. */
final class Rehearsal {
  private static final String CLASS = ".class";

  /** Older components take other paths, and have warnings to report. */
  private static final String LEGACY =
      """
      <script>export let items = []; $: count = items.length;</script>
      {#each items as item}{@const name = item.name}<p on:click>{name} of {count}</p>{/each}<slot />
      """;

  private Rehearsal() {}

  public static void main(String[] args)
      throws IOException, URISyntaxException, ClassNotFoundException {
    loadJarOf(Lissom.class);
    loadJarOf(Main.class);
    Path scratch = Files.createTempDirectory("lissom-rehearsal");
    try {
      Host real = Host.current();
      Host host = new Host(scratch, real.in(), real.out(), real.err());
      Main.run(host, "new", "app");
      Main.run(host, "compile", "app", "-o", "out");
      Main.run(host, "build", "app");
      Files.writeString(scratch.resolve("Legacy.svelte"), LEGACY);
      Main.run(host, "compile", "Legacy.svelte", "-o", "out");
    } finally {
      FileTrees.delete(scratch);
    }
    System.exit(0);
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
