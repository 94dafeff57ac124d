package dev.lissom.build.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An app's npm packages. Threads and processes that install in one project take turns. */
public final class Packages {
  private static final Pattern NAME =
      Pattern.compile("(?:@\\w[\\w.~-]*/[\\w~-]|\\w)[\\w.~-]*(?=$|[/?])");

  final NativeTools tools;
  final Map<String, String> environment;
  final Network network;
  final Consumer<String> notices;
  private final Path app;

  /**
   * Reads nothing until it is asked to.
   *
   * @param app the app's folder; its {@code package.json} is the nearest at or above it
   * @param environment the variables that pnpm inherits
   * @param notices takes a line for the user before anything slow
   */
  public Packages(
      Path app,
      NativeTools tools,
      Map<String, String> environment,
      Network network,
      Consumer<String> notices) {
    this.app = app.toAbsolutePath().normalize();
    this.tools = tools;
    this.environment = environment;
    this.network = network;
    this.notices = notices;
  }

  /**
   * Installs what {@code package.json} lists if one of these imports is of a package that is
   * missing or out of date. Otherwise it starts no process and writes nothing.
   *
   * @param specifiers as written in the app, such as {@code bits-ui} or {@code @acme/ui/x.css}
   * @return whether packages have changed, so that imports must be resolved again
   */
  public boolean installFor(Collection<String> specifiers)
      throws PackageException, InterruptedException {
    Set<String> names = new TreeSet<>();
    for (String specifier : specifiers) {
      Matcher name = NAME.matcher(specifier);
      // The runtime is embedded.
      if (name.lookingAt() && !name.group().equals("svelte")) {
        names.add(name.group());
      }
    }
    Workspace workspace = names.isEmpty() ? null : workspace();
    if (workspace == null) {
      return false;
    }
    Path root = workspace.root();
    try {
      if (new Survey(workspace).reasonToInstall(names) == null) {
        return false;
      }
      exclusively(
          root,
          notices,
          () -> {
            // Whoever held the lock may have done the work.
            String reason = new Survey(workspace).reasonToInstall(names);
            if (reason != null) {
              notices.accept("Installing packages, since " + reason);
              installation(workspace).run(List.of(), false);
            }
          });
      return true;
    } catch (IOException e) {
      throw unwritable(root, e);
    }
  }

  /**
   * Lists packages in {@code package.json}, which is made if the app has none, and installs them.
   *
   * @param requests each a name, with {@code @} and a range or tag if need be
   * @return the ranges that are new or changed, by name
   */
  public Map<String, String> add(List<String> requests, boolean forDevelopment)
      throws PackageException, InterruptedException {
    Path root = rootForAdding();
    Path manifest = root.resolve(PackageJson.NAME);
    Map<String, String> before = PackageJson.read(root).listed();
    Workspace workspace = Workspace.around(root);
    try {
      exclusively(
          workspace.root(),
          notices,
          () -> {
            if (!Files.exists(manifest)) {
              AtomicFiles.write(
                  Map.of(manifest, "{\n  \"private\": true,\n  \"type\": \"module\"\n}\n"));
            }
            notices.accept("Installing " + String.join(", ", requests));
            installation(workspace).run(requests, forDevelopment);
          });
    } catch (IOException e) {
      throw unwritable(root, e);
    }
    Map<String, String> changed = PackageJson.read(root).listed();
    changed.entrySet().removeAll(before.entrySet());
    return changed;
  }

  /** A number that changes with each install, by any process. */
  public long revision() {
    try {
      Workspace workspace = workspace();
      return workspace == null ? 0 : new InstallState(workspace.root()).revision();
    } catch (PackageException e) {
      // An install reports it, if one is due.
      return 0;
    }
  }

  /** The line that comes before running a program that a project names. */
  public static String aboutToRun(Path program, String tool) {
    return "Running " + program + ", which `binaries` in lissom.json names as " + tool;
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Null if the app has no {@code package.json}. */
  @Nullable Workspace workspace() throws PackageException {
    Path folder = nearest(app, PackageJson.NAME);
    return folder == null ? null : Workspace.around(folder);
  }

  static Path pnpm(NativeTools tools, Path root) throws PackageException {
    try {
      return tools.pnpm();
    } catch (IOException e) {
      throw PnpmFailure.unavailable(e, "Or install the packages with npm, Yarn or pnpm.", root);
    }
  }

  private Installation installation(Workspace workspace) throws PackageException {
    Path executable = pnpm(tools, workspace.root());
    String usersOwn = environment.getOrDefault("LISSOM_PNPM", "");
    boolean isEmbedded =
        executable.toString().startsWith(tools.cache().resolve("pnpm-").toString());
    if (!isEmbedded && !executable.equals(Path.of(usersOwn).toAbsolutePath())) {
      notices.accept(aboutToRun(executable, "pnpm"));
    }
    return new Installation(workspace, executable, environment, network, notices);
  }

  interface Work {
    void run() throws IOException, InterruptedException, PackageException;
  }

  /** The system frees a file's lock when its process dies, so none is ever stale. */
  static void exclusively(Path root, Consumer<String> notices, Work work)
      throws IOException, InterruptedException, PackageException {
    Path file =
        requireNonNull(new InstallState(root).file("lock").getParent())
            .toRealPath()
            .resolve("lock");
    // A file's lock belongs to the whole JVM, in which Maven may load this class several times.
    // An interned string is the one monitor that all those copies share.
    synchronized (file.toString().intern()) {
      try (FileChannel lock =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (lock.tryLock() == null) {
          notices.accept("Waiting for another install in " + root);
          lock.lock();
        }
        work.run();
      } catch (FileLockInterruptionException | ClosedByInterruptException e) {
        throw new InterruptedException("Interrupted while installing packages");
      }
    }
  }

  /** An app that has no {@code package.json} gets its own, and does not change one further up. */
  private Path rootForAdding() {
    Path root = nearest(app, PackageJson.NAME, "index.html", "lissom.json", "pom.xml");
    return root != null ? root : app;
  }

  static @Nullable Path nearest(Path app, String... files) {
    for (Path folder = app; folder != null; folder = folder.getParent()) {
      for (String file : files) {
        if (Files.isRegularFile(folder.resolve(file))) {
          return folder;
        }
      }
    }
    return null;
  }

  private static PackageException unwritable(Path root, IOException failure) {
    return new PackageException(
        FileErrors.unwritable(root.resolve("node_modules").toString(), failure));
  }
}
