package dev.lissom.build.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineEndEndsAValue(String end) throws Exception {
    String text = String.join(end, "\ufeffVITE_A=1", "SECRET=2", "VITE_B=\"3", "4\" # note", "");

    assertThat(exposed(text)).isEqualTo(Map.of("VITE_A", "1", "VITE_B", "3\n4"));
  }

  @Test
  void aQuoteThatIsLeftOpenTakesInNoSecret() throws Exception {
    assertThat(exposed("VITE_A=\"one\nSECRET=\"two\"\n")).isEqualTo(Map.of("VITE_A", "\"one"));
  }

  @Test
  void valuesReferToEachOtherInAnyOrder() throws Exception {
    assertThat(exposed("VITE_A=<$VITE_B>\nVITE_B=${NONE:-${C}}\nC=c\nVITE_D=d$VITE_D\nVITE_E=${"))
        .isEqualTo(Map.of("VITE_A", "<c>", "VITE_B", "c", "VITE_D", "d", "VITE_E", "${"));
  }

  @Test
  void aValueThatGrowsWithoutBoundIsAnError() {
    StringBuilder text = new StringBuilder("A0=x\n");
    for (int i = 1; i < 60; i++) {
      text.append("A%d=$A%d$A%d\n".formatted(i, i - 1, i - 1));
    }

    assertThatThrownBy(() -> exposed(text.toString()))
        .hasMessageContainingAll(".env", "env_too_large");
  }

  private Map<String, String> exposed(String text) throws Exception {
    Files.writeString(folder.resolve(".env"), text);
    return EnvFiles.exposed(Project.read(folder, Map.of()), "production");
  }
}
