package dev.lissom.build.internal.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class NodeHostTest {
  @TempDir Path folder;
  private Path root;
  private NodeHost.Builder builder;
  private NodeHost host;

  @BeforeEach
  void makeProject() throws IOException {
    root = Files.createDirectory(folder.toRealPath().resolve("my app"));
    builder = NodeHost.in(root, NativeTools.of(System.getenv()));
    write("../secret.txt", "secret");
  }

  @AfterEach
  void close() {
    if (host != null) {
      host.close();
    }
  }

  @Test
  void loadsEveryKindOfModule() throws IOException {
    write("node_modules/old/package.json", "{\"main\": \"lib\"}");
    write("node_modules/old/lib/index.js", "exports.name = require('./' + 'name.json');");
    write("node_modules/old/lib/name.json", "\"old\"");
    write(
        "node_modules/new/package.json",
        "{\"exports\": {\"./*\": {\"import\": \"./*.js\"}}, \"imports\": {\"#word\": \"./word.js\"}}");
    write("node_modules/new/name.js", "export { word as default } from '#word';");
    write("node_modules/new/word.js", "export const word = 'new';");
    write("slow.ts", "export const slow: string = await Promise.resolve('slow');");
    write("late.mjs", "export default await 'late';");

    Object result =
        run(
            """
            import old, { name } from 'old';
            import fresh from 'new/name';
            import { slow } from './slow.js';
            import { createRequire } from 'node:module';
            const require = createRequire(import.meta.url);
            export default async (given) =>
              [old.name, name, fresh, slow, (await import('./late.mjs')).default, require('old') === old, given];
            """,
            "given");

    assertThat(result).isEqualTo(List.of("old", "old", "new", "slow", "late", true, "given"));
  }

  @Test
  void standsInForNodesModules() throws IOException {
    write("data/a.txt", "é");
    builder.environment(Map.of("NAME", "value"));

    Object result =
        run(
            """
            import fs from 'fs';
            import { readFile } from 'node:fs/promises';
            import * as path from 'node:path';
            import { fileURLToPath } from 'node:url';
            import { createHash } from 'node:crypto';
            import { EventEmitter } from 'node:events';
            import { format } from 'node:util';
            const __dirname = path.dirname(fileURLToPath(import.meta.url));
            export default async () => [
              path.relative(process.cwd(), fileURLToPath(new URL('./data', import.meta.url))),
              __dirname === import.meta.dirname,
              fs.readdirSync('data').join(),
              await readFile('data/a.txt', 'utf8'),
              fs.readFileSync('data/a.txt').toString('hex'),
              fs.existsSync('../secret.txt'),
              createHash('md5').update('a').update(Buffer.from('bc')).digest('hex'),
              new EventEmitter().emit('none'),
              format('%s!', process.env.NAME),
            ];
            """);

    assertThat(result)
        .isEqualTo(
            List.of(
                "data",
                true,
                "a.txt",
                "é",
                "c3a9",
                false,
                "900150983cd24fb0d6963f7d28e17f72",
                false,
                "value!"));
    assertThat(host.inputs())
        .containsExactlyInAnyOrder(
            root.resolve("config.js"), root.resolve("data"), root.resolve("data/a.txt"));
  }

  @Test
  void replacesThePackagesThatItIsToldTo() throws IOException {
    builder.standIns(
        (name, importer) -> name.equals("vite") ? "export const twice = (n) => n * 2;" : null);

    assertThat(run("import { twice } from 'vite'; export default () => twice(2);")).isEqualTo(4);
  }

  @Test
  void knowsWhenWhatItHasLoadedChanges() throws IOException {
    write("version.txt", "1");
    run(
        "const version = require('fs').readFileSync('version.txt', 'utf8'); export default () => version;");
    assertThat(host.isCurrent()).isTrue();

    write("version.txt", "1.1");

    assertThat(host.isCurrent()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          throw new Error('broken')                   | tool_failed       | broken
          let a = ;                                   | tool_failed       | Unexpected
          require('absent')                           | package_missing   | absent
          require('./absent')                         | import_unresolved | absent
          fs.readFileSync('../secret.txt')            | tool_refused      | outside the project
          fs.readFileSync('link.txt')                 | tool_refused      | outside the project
          fs.readdirSync('..')                        | tool_refused      | outside the project
          require('../secret.txt')                    | tool_refused      | outside the project
          fs.writeFileSync('made.txt', '')            | tool_refused      | may not write
          require('child_process').execSync('true')   | tool_refused      | may not start a process
          require('node:http').createServer()         | tool_refused      | may not use the network
          fetch('/')                                  | tool_refused      | may not use the network
          """)
  void namesTheLineOfAFault(String statement, String code, String message) throws IOException {
    Files.createSymbolicLink(root.resolve("link.txt"), folder.resolve("secret.txt"));

    Diagnostic error =
        failure("import fs from 'fs';\n\n" + statement + ";\nexport default () => fs;");

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.message()).contains(message);
    assertThat(error.file()).isEqualTo("config.js");
    assertThat(error.start().line()).isEqualTo(3);
    assertThat(root.resolve("made.txt")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "for (;;);",
        "do {} while (1)",
        "for (let i = 0; i >= 0; i++) {}"
      })
  void stopsALoopAtItsLine(String loop) {
    builder.timeLimit(Duration.ofSeconds(2));

    Diagnostic error = failure("export default () => {\n" + loop + "\n};");

    assertThat(error.code()).isEqualTo("tool_timeout");
    assertThat(error.file() + ":" + error.start().line()).isEqualTo("config.js:2");
  }

  @Test
  void stopsAPackageThatLoops() throws IOException {
    write("node_modules/spin/package.json", "{}");
    write("node_modules/spin/index.js", "for (;;);");
    builder.timeLimit(Duration.ofSeconds(2));

    Diagnostic error = failure("import 'spin';");

    assertThat(error.code() + " " + error.file()).isEqualTo("tool_timeout config.js");
    assertThat(host.isCurrent()).isFalse();
  }

  private Diagnostic failure(String config) {
    return catchThrowableOfType(ProblemException.class, () -> run(config)).problem().diagnostic();
  }

  private Object run(String config, Object... arguments) throws IOException {
    Path file = write("config.js", config);
    host = builder.start();
    return host.call(file, file.toString(), "default", List.of(arguments));
  }

  private Path write(String path, String text) throws IOException {
    Path file = root.resolve(path).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
