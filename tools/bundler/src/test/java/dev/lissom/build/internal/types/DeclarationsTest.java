package dev.lissom.build.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.files.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclarationsTest {
  private static final String PACKAGE = Samples.class.getPackageName();

  @TempDir private static Path classes;
  private final List<String> warnings = new ArrayList<>();

  /** The samples are a module by themselves, without the other tests' records. */
  @BeforeAll
  static void copySamples() throws Exception {
    String path = PACKAGE.replace('.', '/');
    Path copies = Files.createDirectories(classes.resolve(path));
    for (Path file : FileTrees.files(homeOf(Samples.class).resolve(path))) {
      Files.copy(file, copies.resolve(file.getFileName()));
    }
  }

  @Test
  void scalarsHaveTheTypesThatTheRendererGivesThem() throws Exception {
    assertThat(declare("Scalars"))
        .contains(
            "interface Scalars { count: number; id: number | bigint; price: number | bigint | string;"
                + " at: string; key: string; image: string; sold: boolean; any: unknown; }");
  }

  @Test
  void containersKeepTheNullnessOfWhatTheyHold() throws Exception {
    assertThat(declare("Containers"))
        .contains(
            "notes: (string | null)[];",
            "ids: { [key: string]: (number | bigint)[] };",
            "grid: number[][];",
            "nick: string | null;",
            "age: number | null;",
            "sizes: Size[];",
            "type Size = \"SMALL\" | \"xl\";");
  }

  @Test
  void genericRecordsStayGeneric() throws Exception {
    assertThat(declare("Slice"))
        .contains("interface Slice<T> { items: T[]; next: Slice<T> | null; }");
  }

  @Test
  void jacksonsAnnotationsCount() throws Exception {
    assertThat(declare("Renamed"))
        .contains(
            "first_name: string;",
            "\"e-mail\": string;",
            "note?: string;",
            "id: string;",
            "label: string | null;",
            "home_city: string;",
            "type Sku = string;")
        .doesNotContain("password", "Address");
  }

  @Test
  void aSealedInterfaceIsATaggedUnion() throws Exception {
    assertThat(declare("Payment"))
        .contains(
            "type Payment = Card | Cash;",
            "interface Card { kind: \"card\"; last4: string; }",
            "interface Cash { kind: \"cash\"; }");
  }

  @Test
  void aBeanHasWhatItInherits() throws Exception {
    assertThat(declare("Customer")).contains(" id: string;", "formerIds: string[];");
  }

  @Test
  void aPackageStandsForItsRecords() throws Exception {
    assertThat(declareAll(List.of(PACKAGE)))
        .isEqualTo(declareAll(List.of()))
        .contains(
            "declare module '$java/" + PACKAGE + "' {", "export namespace Samples {", "Scalars")
        .doesNotContain("Customer");
  }

  @Test
  void whatCannotBeDeclaredCostsAWarning() throws Exception {
    assertThat(declareAll(List.of(PACKAGE + ".Samples.Clash", "com.acme.Typo")))
        .contains("type Clash = unknown;");
    assertThat(warnings)
        .satisfiesExactly(
            typo -> assertThat(typo).contains("com.acme.Typo"),
            clash -> assertThat(clash).contains("Samples$Clash"));
  }

  /** On one line, and with the samples by their simple names. */
  private String declare(String sample) throws Exception {
    String text = declareAll(List.of(PACKAGE + ".Samples." + sample));
    assertThat(warnings).isEmpty();
    return text.replace("import('$java/" + PACKAGE + "').Samples.", "").replaceAll("\\s+", " ");
  }

  private String declareAll(List<String> chosen) throws Exception {
    return Declarations.of(classes, List.of(homeOf(Nullable.class)), chosen, warnings::add);
  }

  private static Path homeOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
