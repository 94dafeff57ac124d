package dev.lissom.build.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the npm packages that Lissom itself runs, such as Tailwind and Sass. */
public final class NpmTools {
  private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+\\.\\d+(?:-[\\w.-]+)?");

  private final Packages packages;

  public NpmTools(Packages packages) {
    this.packages = packages;
  }

  /**
   * The folder of the project's {@linkplain #own own} package, or else of the {@link #cached} one.
   */
  public Path find(String name, String version) throws PackageException, InterruptedException {
    Path own = own(name);
    return own != null ? own : cached(name, version);
  }

  /** The real folder of a package that {@code package.json} lists, installed if that is due. */
  public @Nullable Path own(String name) throws PackageException, InterruptedException {
    Workspace workspace = packages.workspace();
    if (workspace == null || !Survey.listedFor(workspace).containsKey(name)) {
      return null;
    }
    packages.installFor(List.of(name));
    Path folder = Survey.locate(workspace.app(), name);
    return folder == null ? null : real(folder);
  }

  /**
   * The real folder of exactly this version in Lissom's cache, where it is installed on first use.
   * All projects share it, so none has a say in where it comes from.
   */
  public Path cached(String name, String version) throws PackageException, InterruptedException {
    Path cache = packages.tools.cache().resolve("npm-1");
    if (!Packages.isName(name) || !VERSION.matcher(version).matches()) {
      throw new PackageException(
          "package_install_failed",
          JsonText.of(name + "@" + version) + " is not a package and an exact version",
          "Check the package.json of the tool that asks for it.",
          cache);
    }
    Path modules = cache.resolve(name.replace('/', '+') + "@" + version).resolve("node_modules");
    if (!isWhole(modules, name)) {
      try {
        Packages.exclusively(
            cache,
            packages.notices,
            () -> {
              if (!isWhole(modules, name)) {
                install(name, version, cache, requireNonNull(modules.getParent()));
              }
            });
      } catch (IOException e) {
        throw new PackageException(FileErrors.unwritable(cache.toString(), e));
      }
    }
    return real(modules.resolve(name));
  }

  /** Installs under another name and then renames, so that a folder that exists is whole. */
  private void install(String name, String version, Path cache, Path folder)
      throws IOException, InterruptedException, PackageException {
    packages.notices.accept("Installing " + name + " " + version + " into Lissom's cache");
    Map<String, String> environment = packages.environment;
    Path executable =
        Packages.pnpm(NativeTools.of(environment).withCache(packages.tools.cache()), cache);
    Map<String, String> variables = PnpmSettings.of(environment, packages.network, Map.of());
    Path partial = cache.resolve("partial");
    try (Pnpm pnpm = new Pnpm(executable, cache, variables)) {
      FileTrees.delete(partial);
      Files.createDirectory(partial);
      Files.writeString(partial.resolve(Workspace.PNPM_FILE), "{}");
      Files.writeString(
          partial.resolve(PackageJson.NAME),
          JsonText.of(Map.of("dependencies", Map.of(name, version))));
      pnpm.run(
          partial,
          List.of(
              "install",
              "--no-frozen-lockfile",
              "--node-linker=hoisted",
              // A project's proxy may have filled the user's own cache of what registries offer,
              "--config.cache-dir=" + cache.resolve("metadata"),
              "--config.side-effects-cache=false",
              // and an edit in a project's node_modules would reach a file that both link to.
              "--config.package-import-method=clone-or-copy"));
      FileTrees.delete(folder);
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (PackageException e) {
      throw PnpmFailure.ofTool(e, name + "@" + version, cache);
    } finally {
      FileTrees.delete(partial);
    }
  }

  private static boolean isWhole(Path modules, String name) {
    return Files.isRegularFile(modules.resolve(name).resolve(PackageJson.NAME));
  }

  private static Path real(Path folder) throws PackageException {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new PackageException(FileErrors.unreadable(folder.toString(), e));
    }
  }
}
