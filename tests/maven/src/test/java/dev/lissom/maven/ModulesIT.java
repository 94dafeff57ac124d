package dev.lissom.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars as they are installed, on the module path. */
class ModulesIT {
  private static ModuleLayer layer;

  @BeforeAll
  static void resolve() throws IOException {
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("staged.repository"), "dev/lissom"))) {
      Path[] jars = files.filter(file -> file.toString().endsWith(".jar")).toArray(Path[]::new);
      ModuleLayer boot = ModuleLayer.boot();
      Configuration all =
          boot.configuration()
              .resolve(ModuleFinder.of(jars), ModuleFinder.of(), Set.of("dev.lissom.compiler"));
      layer = boot.defineModulesWithOneLoader(all, ClassLoader.getPlatformClassLoader());
    }
  }

  @Test
  void eachIsNamedAfterItsPackage() {
    assertThat(layer.modules())
        .hasSizeGreaterThan(6)
        .allSatisfy(
            module -> {
              assertThat(module.getName()).startsWith("dev.lissom.");
              assertThat(module.getPackages()).allMatch(name -> name.startsWith(module.getName()));
            });
  }

  @Test
  void theToolsAreFoundInTheirOwnModule(@TempDir Path cache) throws Exception {
    Class<?> type = layer.findLoader("dev.lissom.toolchain").loadClass(NativeTools.class.getName());
    Object tools =
        type.getMethod("of", Map.class).invoke(null, Map.of("LISSOM_CACHE", cache.toString()));

    assertThat((Path) type.getMethod("esbuild").invoke(tools)).isExecutable();
  }
}
