package dev.lissom.build.internal.bundle.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Manifests;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.bundle.resolve.VirtualPlugin;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Effect} of a bundle's inputs, each when it is first asked for. */
public final class Effects {
  /** A file of this size is some package's bundle, and slow to parse for a likely answer. */
  private static final long MAX_BYTES = 200_000;

  private final Project project;
  private final Function<Path, @Nullable String> compiledCode;
  private final Detours detours;
  private final String runtimeName;
  private final Map<String, Effect> known = new HashMap<>();
  private final Map<String, Boolean> purePackages = new HashMap<>();

  public Effects(
      Project project,
      Path runtime,
      Function<Path, @Nullable String> compiledCode,
      Detours detours) {
    this.project = project;
    this.compiledCode = compiledCode;
    this.detours = detours;
    runtimeName = runtime.getFileName() + "/";
  }

  public Effect of(String input, Metafile metafile) throws IOException {
    Effect effect = known.get(input);
    if (effect == null) {
      effect = find(input, metafile);
      known.put(input, effect);
    }
    return effect;
  }

  boolean isRuntime(String input) {
    return input.contains(runtimeName);
  }

  /** Whether its package says that its scripts have no side effects, and so may run late. */
  boolean isDeclaredPure(String input) {
    if (!Specifiers.isInPackage(input) || Specifiers.isUrl(input)) {
      return false;
    }
    String folder = Specifiers.packageFolder(input);
    Boolean isPure = purePackages.get(folder);
    if (isPure == null) {

      Object declared = Manifests.in(project, project.root().resolve(folder)).get("sideEffects");
      isPure =
          declared instanceof List<?> files
              ? files.stream().allMatch(file -> String.valueOf(file).endsWith("css"))
              : declared instanceof Boolean hasEffects && !hasEffects;
      purePackages.put(folder, isPure);
    }
    return isPure;
  }

  private Effect find(String input, Metafile metafile) throws IOException {
    // CommonJS runs where it is imported, as a part of the importer.
    if (isRuntime(input) || metafile.input(input).isCommonJs()) {
      return Effect.NONE;
    }
    if (isDeclaredPure(input)) {
      return Effect.READS;
    }
    for (Metafile.Reference reference : metafile.input(input).references()) {
      if (!reference.isExternal()
          && !reference.isLazy()
          && metafile.input(reference.target()).isCommonJs()) {
        return Effect.WRITES;
      }
    }
    Plugin.Resolved module = detours.identify(input);
    if (!module.isFile()) {
      return module.namespace().equals(VirtualPlugin.NAMESPACE) ? Effect.WRITES : Effect.NONE;
    }
    Path file = Path.of(module.path());
    String compiled = module.suffix().isEmpty() ? compiledCode.apply(file) : null;
    if (compiled != null) {
      return Effect.of(compiled, /* typescript= */ false);
    }
    String extension = module.path().substring(module.path().lastIndexOf('.') + 1);
    if (!List.of("js", "mjs", "jsx", "ts", "mts", "tsx").contains(extension)) {
      return Effect.NONE;
    }
    return Files.size(file) > MAX_BYTES
        ? Effect.WRITES
        : Effect.of(new String(Files.readAllBytes(file), UTF_8), extension.contains("t"));
  }
}
