package dev.lissom.build.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Gets npm packages back out of a WebJar or an mvnpm jar. */
final class PackageJar {
  private static final String MANIFEST = "package.json";

  /** mvnpm keeps here the files that a browser has no use for, such as components and types. */
  private static final String MORE = "META-INF/.more.tgz";

  /** The folder of a WebJar's one package, by its artifact's name and its version. */
  private static final Pattern WEBJAR =
      Pattern.compile("META-INF/resources/webjars/([^/]+)/[^/]+/");

  private static final String MVNPM = "META-INF/resources/_static/";
  private static final Pattern NAME = Pattern.compile("(@\\w[\\w.~-]*/)?[\\w~-][\\w.~-]*");

  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private PackageJar() {}

  /** Adds the jar's packages to a {@code node_modules} folder, apart from those that it has. */
  static void unpack(File jar, Path folder) throws IOException {
    PackageJar contents = new PackageJar();
    try {
      contents.read(jar);
      for (String root : contents.roots()) {
        contents.write(root, folder);
      }
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(
          "Cannot take a package from "
              + jar
              + ": "
              + e.getMessage()
              + ". Delete the file so that Maven fetches it again, or choose another version.",
          e);
    }
  }

  private void read(File jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (entry.getName().equals(MORE)) {
            readMore(in);
          } else if (!entry.isDirectory()) {
            files.put(entry.getName(), in.readAllBytes());
          }
        }
      }
    }
  }

  private void readMore(InputStream in) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new GZIPInputStream(in), UTF_8.name())) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.putIfAbsent("META-INF/" + entry.getName(), tar.readAllBytes());
        }
      }
    }
  }

  /** The packages' folders. An mvnpm jar may hold several, and not all at one depth. */
  private SortedSet<String> roots() {
    SortedSet<String> folders = new TreeSet<>();
    for (String path : files.keySet()) {
      Matcher webjar = WEBJAR.matcher(path);
      if (webjar.lookingAt()) {
        folders.add(webjar.group());
      } else if (path.startsWith(MVNPM) && path.endsWith("/" + MANIFEST)) {
        folders.add(path.substring(0, path.length() - MANIFEST.length()));
      }
    }
    SortedSet<String> outermost = new TreeSet<>();
    for (String folder : folders) {
      if (outermost.isEmpty() || !folder.startsWith(outermost.last())) {
        outermost.add(folder);
      }
    }
    return outermost;
  }

  private void write(String root, Path folder) throws IOException {
    String name = name(root);
    Path target = folder.resolve(name).normalize();
    if (Files.exists(target)) {
      return;
    }
    if (files.containsKey(root + name + ".js")) {
      // A classic WebJar has no manifest, and by custom names its script after itself.
      String manifest = JsonText.of(Map.of("main", name + ".js"));
      files.putIfAbsent(root + MANIFEST, manifest.getBytes(UTF_8));
    }
    for (Map.Entry<String, byte[]> file :
        files.subMap(root, root + Character.MAX_VALUE).entrySet()) {
      Path path = target.resolve(file.getKey().substring(root.length())).normalize();
      if (!path.startsWith(target)) {
        throw new IOException("its entry " + file.getKey() + " lies outside the package");
      }
      Files.createDirectories(requireNonNull(path.getParent()));
      Files.write(path, file.getValue());
    }
  }

  private String name(String root) throws IOException {
    byte[] manifest = files.get(root + MANIFEST);
    Matcher webjar = WEBJAR.matcher(root);
    String name = webjar.matches() ? webjar.group(1) : "";
    if (manifest != null
        && Json.parse(manifest) instanceof Map<?, ?> json
        && json.get("name") instanceof String stated) {
      name = stated;
    }
    if (!NAME.matcher(name).matches()) {
      throw new IOException("`" + name + "` is not the name of a package");
    }
    return name;
  }
}
