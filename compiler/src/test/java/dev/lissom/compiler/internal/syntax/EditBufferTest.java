package dev.lissom.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class EditBufferTest {
  @Test
  void whatIsPutAtOnePlaceKeepsItsOrder() {
    EditBuffer edits = new EditBuffer("a b c");
    edits.insert(2, "[");
    edits.replace(2, 3, "x");
    edits.insert(3, "]");
    edits.insert(3, "!");

    assertThat(edits.text()).isEqualTo("a [x]! c");
  }

  @Test
  void aMovedStretchTakesItsEditsAlongAndStillLeadsToItsPlace() {
    String original = "{#for n of this.list}\n{n}{/for}";
    EditBuffer edits = new EditBuffer(original);
    edits.replace(11, 15, "props");
    edits.replace(2, 6, "each ");
    edits.copy(11, 20, 6);
    edits.insert(6, " as ");
    edits.remove(7, 20);
    Edited edited = edits.result();

    assertThat(edited.text()).isEqualTo("{#each props.list as n}\n{n}{/for}");
    assertThat(edited.originalOffset(edited.text().indexOf("ist"))).isEqualTo(17);
    assertThat(edited.originalOffset(edited.text().indexOf("ops"))).isEqualTo(11);
    assertThat(edited.editedOffset(16)).isEqualTo(edited.text().indexOf("list"));
    assertThat(edited.editedOffset(8)).isEqualTo(-1);
    List<List<int[]>> lines = MapSegments.decode(edited.mappings());
    assertThat(lines.get(0)).contains(new int[] {edited.text().indexOf("list"), 0, 0, 16});
    assertThat(lines.get(1)).contains(new int[] {1, 0, 1, 1});
  }

  @Test
  void anEditInsideAReplacedStretchIsRefused() {
    EditBuffer edits = new EditBuffer("abcd");
    edits.remove(0, 3);

    assertThatIllegalArgumentException().isThrownBy(() -> edits.replace(2, 4, "x"));
    assertThat(edits.text()).isEqualTo("d");
  }
}
