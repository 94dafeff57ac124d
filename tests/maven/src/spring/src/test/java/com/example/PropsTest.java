package com.example;

import static com.example.Visitor.data;
import static com.example.Visitor.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class PropsTest extends OverHttp {
  private static final String WARNING = "sends too much";
  private static final String[] AS_ADA = {
    "Authorization", "Basic " + Base64.getEncoder().encodeToString("ada:open-sesame".getBytes(UTF_8))
  };

  @ParameterizedTest
  @ValueSource(strings = {"Home", "Client"})
  void anAdvicesAccountAndLoginStayOnTheServer(String page, CapturedOutput log) throws IOException {
    String html = visitor.get("/trial/clinic/pages/" + page, AS_ADA).body();

    assertThat(data(html).path("props")).hasToString("{\"site\":\"Clinic\",\"title\":\"Welcome\"}");
    assertThat(html).doesNotContain(Clinic.HASH, "authorities");
    assertThat(log).doesNotContain(WARNING);
  }

  @Test
  void aServerOnlyPageMayReadAnEntity(CapturedOutput log) {
    assertThat(visitor.get("/trial/clinic/pages/Server").body())
        .contains("<h1>Ada</h1>")
        .doesNotContain(Clinic.HASH);
    assertThat(log).doesNotContain(WARNING);
  }

  @Test
  void anErrorPageGetsOnlyItsOwnProps() throws IOException {
    assertThat(data(visitor.get("/trial/status/502").body()).path("props"))
        .hasToString("{\"status\":502}");
    // This one takes them all, which shows that the advice reaches error pages.
    assertThat(visitor.get("/trial/nowhere").body()).contains(Clinic.HASH);
  }

  @Test
  void aRejectedFormsPasswordIsNotSentBack() {
    String form = "name=&password=typed-secret";

    assertThat(visitor.post("/trial/clinic/sign-up", form).body())
        .contains("<header>Clinic</header>")
        .doesNotContain("typed-secret");
    assertThat(visitor.post("/trial/clinic/sign-up/safe", form).body())
        .contains("\"form\":{\"name\":\"\"}")
        .doesNotContain("typed-secret");
  }

  @Test
  void onlyDeclaredFlashAttributesAreSent() {
    String next = header(visitor.post("/trial/clinic/flash", ""), "Location");

    assertThat(visitor.get(next.replaceFirst(";.*", "")).body())
        .contains("<p>Saved</p>")
        .doesNotContain("one-time-code");
  }

  @ParameterizedTest
  @CsvSource({
    "entity, `value[0].seen_by` is an entity (com.example.Account)",
    "table, `value` is an entity (com.example.Clinic$Row)",
    "id, `value` is an entity (com.example.Clinic$Keyed)",
    "document, `value` is an entity (com.example.Clinic$Paper)",
    "login, `value` is a login or its user (org.springframework.security.authentication.",
    "user, `value` is a login or its user (org.springframework.security.core.userdetails.User)",
    "exception, `value` is an exception (java.lang.IllegalStateException)"
  })
  void whatIsSentButConfidentialGetsOneWarning(String kind, String finding, CapturedOutput log) {
    visitor.get("/trial/clinic/values/" + kind, AS_ADA);

    assertThat(visitor.get("/trial/clinic/values/" + kind, AS_ADA).statusCode()).isEqualTo(200);
    assertThat(log).containsOnlyOnce(WARNING).contains("clinic/Value", finding);
  }

  @Test
  void aProxyIsAnEntityToo(CapturedOutput log) {
    visitor.get("/trial/clinic/values/proxy");

    assertThat(log).contains("`value` is an entity (com.example.Account$HibernateProxy");
  }

  @Test
  void anIgnoredEntityGetsNoWarning(CapturedOutput log) {
    assertThat(visitor.get("/trial/clinic/values/ignored").body()).contains("{\"name\":\"Ada\"}");
    assertThat(log).doesNotContain(WARNING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Home", "Client", "Server"})
  void anUnreadCycleOrUploadDoesNoHarm(String page) {
    assertThat(visitor.get("/trial/clinic/cycle/" + page).statusCode()).isEqualTo(200);
    assertThat(visitor.upload("/trial/clinic/scan/" + page, "photo").statusCode()).isEqualTo(200);
  }

  @Test
  void oneThatIsReadGetsAShortMessage(CapturedOutput log) {
    fails(visitor.get("/trial/clinic/cycle/Value"));
    fails(visitor.upload("/trial/clinic/scan/Form", "photo"));
    fails(visitor.upload("/trial/clinic/part", "photo"));

    assertThat(log)
        .contains("`value.pets[0].owner` leads back to `value`. Pass a record")
        .contains("`form.photo` is an upload", "`value` is an upload", "@JsonIgnore");
    assertThat(log.getAll().lines()).allMatch(line -> line.length() < 1000);
  }

  private static void fails(HttpResponse<String> page) {
    assertThat(page.statusCode()).isEqualTo(500);
    assertThat(page.body()).contains("Sorry: 500");
  }
}
