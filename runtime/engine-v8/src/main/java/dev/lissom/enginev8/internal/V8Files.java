package dev.lissom.enginev8.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** V8's library, its locale data and its bindings: as resources, and unpacked into a folder. */
final class V8Files {
  static final String JAVET_PACKAGE = "dev.lissom.enginev8.internal.javet";

  private static final ClassLoader LOADER = V8Files.class.getClassLoader();
  private static final String JAVET_VERSION = "5.0.6";
  private static final String JAVET_JAR = "javet-" + JAVET_VERSION + ".jar";
  private static final String ICU_DATA = "icu.dat";
  private static final String CLASSES = "classes/";
  private static final List<String> OWN_CLASSES =
      List.of("javet/JavetLibrary.class", "javet/JavetIsolate.class");

  private final String library;
  private final boolean hasIcu;
  private final String icuHash;
  private final String name;

  private V8Files(String library, String platform, boolean hasIcu) throws IOException {
    this.library = library;
    this.hasIcu = hasIcu;
    icuHash = text("icu.sha256");
    CRC32 own = new CRC32();
    own.update((library + icuHash).getBytes(UTF_8));
    for (String file : OWN_CLASSES) {
      own.update(read(file));
    }
    name = "v8-" + JAVET_VERSION + "-" + platform + "-" + Long.toHexString(own.getValue());
  }

  /** Finds this platform's library on the class path, with ICU if there is such a one. */
  static V8Files find() throws IOException {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String os =
        system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "macos" : system;
    String arch =
        System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm64");
    String platform = os + "-" + arch;
    String extension = os.equals("windows") ? ".dll" : os.equals("macos") ? ".dylib" : ".so";
    for (String variant : List.of("-i18n", "")) {
      String library = "libjavet-v8-" + platform + variant + ".v." + JAVET_VERSION + extension;
      if (LOADER.getResource(library) != null) {
        return new V8Files(library, platform, !variant.isEmpty());
      }
    }
    throw new IOException(
        "Its library for this platform, com.caoccao.javet:javet-v8-"
            + platform
            + "-i18n:"
            + JAVET_VERSION
            + ", is not on the class path.");
  }

  /** The name of the folder, which changes with anything in it. */
  String name() {
    return name;
  }

  /** Writes each file that is missing or damaged: a cut library or data file ends the process. */
  void unpack(Path folder) throws IOException {
    Path program = folder.resolve(library);
    CheckedFile.ensure(program, () -> required(LOADER.getResourceAsStream(library), library));
    if (!Files.isExecutable(program)
        && !(program.toFile().setExecutable(true, false) && Files.isExecutable(program))) {
      throw new IOException(folder + " cannot hold programs");
    }
    if (hasIcu) {
      CheckedFile.ensure(folder.resolve(ICU_DATA), () -> open(ICU_DATA), icuHash);
    }
    CheckedFile.ensure(folder.resolve(JAVET_JAR), () -> open(JAVET_JAR));
    Path classes = folder.resolve(CLASSES + V8Files.class.getPackageName().replace('.', '/'));
    for (String file : OWN_CLASSES) {
      CheckedFile.ensure(classes.resolve(file), () -> open(file));
    }
  }

  /** The unpacked data, or an empty string if the library needs none. */
  String icuData(Path folder) {
    return hasIcu ? folder.resolve(ICU_DATA).toString() : "";
  }

  static URL[] classPath(Path folder) throws IOException {
    return new URL[] {
      folder.resolve(CLASSES).toUri().toURL(), folder.resolve(JAVET_JAR).toUri().toURL()
    };
  }

  static String text(String resource) {
    try {
      return new String(read(resource), UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static byte[] read(String resource) throws IOException {
    try (InputStream in = open(resource)) {
      return in.readAllBytes();
    }
  }

  private static InputStream open(String resource) throws IOException {
    return required(V8Files.class.getResourceAsStream(resource), resource);
  }

  private static InputStream required(@Nullable InputStream in, String resource)
      throws IOException {
    if (in == null) {
      throw new IOException("The class path lacks " + resource + ".");
    }
    return in;
  }
}
