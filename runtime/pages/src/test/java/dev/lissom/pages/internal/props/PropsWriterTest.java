package dev.lissom.pages.internal.props;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.lissom.pages.internal.format.WantedProps;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

@ParameterizedClass(name = "Jackson {0}")
@ValueSource(ints = {2, 3})
class PropsWriterTest {
  private static final Account ADA = new Account("Ada", "hash");

  @Parameter int jackson;
  private final List<String> warnings = new ArrayList<>();

  interface Entity {}

  record Account(String name, String hash) implements Entity {}

  record Order(@JsonProperty("bought_by") Account buyer) {}

  record Team(Account lead) implements Entity {}

  record Flat(int id, @JsonUnwrapped Account account) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Row(String hash) implements Entity {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  record Typed(String hash) implements Entity {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  record Numbered(int id, String hash) implements Entity {}

  record Link(@JsonIdentityReference(alwaysAsId = true) Numbered to, Object then) {}

  record Hidden(@JsonIgnore Account account, String name) {}

  record Named(@JsonValue String name, String hash) implements Entity {}

  record Lazy(@JsonValue String name) implements Entity {
    @Override
    public String toString() {
      throw new IllegalStateException("No session");
    }
  }

  record User(String name) implements Principal {
    @Override
    public String getName() {
      return name;
    }
  }

  record Upload(String name, InputStream inputStream) {}

  static class Node {
    public Object next;
  }

  static class Owner {
    public final List<Pet> pets = List.of(new Pet(this));
  }

  record Pet(Owner owner) {}

  static class Parent {
    @JsonIgnoreProperties("twin")
    public List<Parent> twin = List.of(this);

    public int id = 1;
  }

  public static class Fresh {
    public Fresh getNext() {
      return new Fresh();
    }
  }

  public static class Broken {
    public String getName() {
      throw new IllegalStateException("No session");
    }
  }

  static Stream<Arguments> confidential() {
    return Stream.of(
        Arguments.of(ADA, "`a` is an entity (" + Account.class.getName() + ")"),
        Arguments.of(List.of(1, new Order(ADA)), "`a[1].bought_by` is an entity"),
        Arguments.of(new Object[] {Optional.of(ADA)}, "`a[0]` is an entity"),
        Arguments.of(Map.of("b\nc", ADA), "`a[\"b?c\"]` is an entity"),
        Arguments.of(Map.of(ADA, 1), "A key of `a` is an entity"),
        Arguments.of(new Team(ADA), "`a` is an entity (" + Team.class.getName() + ")"),
        Arguments.of(new Flat(1, ADA), "`a` is an entity (" + Account.class.getName() + ")"),
        Arguments.of(new Row("hash"), "`a` is an entity"),
        Arguments.of(new Typed("hash"), "`a` is an entity"),
        Arguments.of(new Numbered(1, "hash"), "`a` is an entity"),
        Arguments.of(new Link(new Numbered(1, "hash"), ADA), "`a.then` is an entity"),
        Arguments.of(new User("Ada"), "`a` is a login"),
        Arguments.of(new Exception("Outer", new Exception("Inner")), "`a` is an exception"));
  }

  static Stream<Object> harmless() {
    return Stream.of(
        new Hidden(ADA, "Ada"),
        new Named("Ada", "hash"),
        Map.of(new Named("Ada", "hash"), 1),
        new Link(new Numbered(1, "hash"), "more"),
        new Parent());
  }

  @ParameterizedTest
  @MethodSource("confidential")
  void warnsOnceOfWhatIsConfidentialAndSendsItAsTheMapperWould(Object value, String finding)
      throws Exception {
    PropsWriter writer = writer(false);

    assertThat(writer.write(props(value))).isEqualTo(mapper().write(Map.of("a", value)));
    writer.write(props(value));
    assertThat(warnings).singleElement().asString().contains("The page Home ", finding);
  }

  @ParameterizedTest
  @MethodSource("confidential")
  void refusesItWhenStrict(Object value, String finding) {
    assertThatThrownBy(() -> writer(true).write(props(value)))
        .hasMessageStartingWith(finding)
        .hasMessageContaining("lissom.strict-props");
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void passesOverWhatIsNotWritten(Object value) throws Exception {
    assertThat(writer(true).write(props(value))).doesNotContain("hash");
  }

  @Test
  void watchingAKeyCannotFailThePage() throws Exception {
    assertThat(writer(true).write(props(Map.of(new Lazy("b"), 1)))).isEqualTo("{\"a\":{\"b\":1}}");
  }

  @Test
  void otherIndicesAndKeysAreNoNews() throws Exception {
    PropsWriter writer = writer(false);
    writer.write(props(Map.of(1, List.of(ADA, ADA))));
    writer.write(props(Map.of(2, List.of("", "", ADA))));
    assertThat(warnings).hasSize(1);

    writer.write(props(new Order(ADA)));
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aPageThatStaysOnTheServerMayReadAnEntity() throws Exception {
    Props props = new Props("Home", Map.of("a", ADA), WantedProps.ALL, false);

    assertThat(writer(true).write(props)).contains("Ada");
  }

  @Test
  void whatIsNotWantedIsNeverTouched() throws Exception {
    Map<String, Object> model = Map.of("a", 1, "b", ADA, "c", new Owner(), "d", new Broken());
    Props props = new Props("Home", model, new WantedProps(Set.of("a", "e"), false), true);

    assertThat(writer(true).write(props)).isEqualTo("{\"a\":1}");
  }

  @Test
  void aCycleGetsItsPathAndTheFix() {
    Node node = new Node();
    node.next = node;

    fails(new Owner(), "`a.pets[0].owner` leads back to `a`. Pass a record");
    fails(List.of(node), "`a[0]` holds itself. Pass a record");
    fails(new Fresh(), "`a" + ".next".repeat(11) + "…` nests too deeply");
  }

  @Test
  void anUploadGetsItsPathAndTheFix() {
    Upload upload = new Upload("a.png", new ByteArrayInputStream(new byte[1]));

    fails(Map.of("photo", upload), "`a.photo` is an upload (" + Upload.class.getName() + "). Mark");
  }

  @Test
  void anotherFailureKeepsItsCause() {
    assertThatThrownBy(() -> writer(false).write(props(new Broken())))
        .hasRootCauseMessage("No session");
  }

  @Test
  void aWriterOfTheAppsOwnIsCheckedThroughCollections() throws Exception {
    PropsWriter writer =
        new PropsWriter(AppWriter.of(value -> "{}"), PropsWriterTest::kindOf, true, new Log());
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);

    assertThat(writer.write(props(cycle))).isEqualTo("{}");
    assertThatThrownBy(() -> writer.write(props(Map.of("b", List.of(1, Optional.of(ADA))))))
        .hasMessageStartingWith("`a.b[1]` is an entity");
  }

  @Test
  void aCycleInAWriterOfTheAppsOwnGetsAShortMessageToo() {
    AppWriter own = AppWriter.of(mapper()::write);
    PropsWriter writer = new PropsWriter(own, PropsWriterTest::kindOf, false, new Log());

    assertThatThrownBy(() -> writer.write(props(new Owner())))
        .hasNoCause()
        .message()
        .contains("[\"pets\"]", "@JsonIgnore")
        .hasSizeLessThan(500);
  }

  private void fails(Object value, String start) {
    assertThatThrownBy(() -> writer(false).write(props(value)))
        .hasNoCause()
        .message()
        .startsWith(start)
        .hasSizeLessThan(250);
  }

  private AppWriter mapper() {
    return jackson == 2 ? AppWriter.standard() : AppWriter.ofMapper(JsonMapper.shared());
  }

  private PropsWriter writer(boolean isStrict) {
    return new PropsWriter(mapper(), PropsWriterTest::kindOf, isStrict, new Log());
  }

  private static Props props(Object value) {
    return new Props("Home", Map.of("a", value), WantedProps.ALL, true);
  }

  private static Kind kindOf(Class<?> type) {
    if (type == Upload.class) {
      return Kind.UPLOAD;
    }
    return Entity.class.isAssignableFrom(type) ? Kind.ENTITY : Kind.PLAIN;
  }

  private final class Log implements System.Logger {
    @Override
    public String getName() {
      return "test";
    }

    @Override
    public boolean isLoggable(Level level) {
      return true;
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
      warnings.add(message);
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
      warnings.add(format);
    }
  }
}
