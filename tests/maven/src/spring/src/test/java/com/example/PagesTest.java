package com.example;

import static com.example.Visitor.data;
import static com.example.Visitor.find;
import static com.example.Visitor.header;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest extends OverHttp {
  @Test
  void aPageRendersInsideItsLayoutsAndTheShell() {
    HttpResponse<String> page =
        visitor.get("/trial/notes?text=Gr%C3%BC%C3%9Fe", "Accept-Language", "de-CH");

    assertThat(header(page, "Content-Type")).isEqualToIgnoringCase("text/html;charset=UTF-8");
    assertThat(page.body().replaceAll("<!--.*?-->", ""))
        .contains("<html lang=\"de-CH\">", "<meta name=\"shell\" content=\"/trial/ ")
        .contains("<title>Note Grüße</title></head>")
        .contains("<div><main><section title=\"Grüße\"><p>Grüße</p>");
  }

  @Test
  void propsGoThroughTheAppsOwnMapper() {
    assertThat(visitor.get("/trial/notes").body())
        .contains("<data>bigint 9223372036854775807 2030-01-02</data>");
  }

  @ParameterizedTest
  @CsvSource({
    "rel=\"stylesheet\" href, text/css",
    "rel=\"modulepreload\" href, text/javascript",
    "type=\"module\" src, text/javascript",
    "img src, image/svg+xml"
  })
  void whatAPageLinksIsCachedForEver(String attribute, String type) {
    String url = find(attribute + "=\"(.*?)\"", visitor.get("/trial/notes").body());
    HttpResponse<String> file = visitor.get(url);

    assertThat(url).startsWith("/trial/assets/");
    assertThat(file.statusCode()).isEqualTo(200);
    assertThat(header(file, "Content-Type")).startsWith(type);
    assertThat(header(file, "Cache-Control")).isEqualTo("max-age=31536000, public, immutable");
  }

  @Test
  void publicFilesAreRevalidatedAndTheAppKeepsItsOwn() {
    HttpResponse<String> file = visitor.get("/trial/read%20me.txt");

    assertThat(file.body()).isEqualTo("Public\n");
    assertThat(header(file, "Cache-Control")).isEqualTo("no-cache");
    assertThat(
            visitor.get("/trial/read%20me.txt", "If-None-Match", header(file, "ETag")).statusCode())
        .isEqualTo(304);
    assertThat(visitor.get("/trial/assets/own.txt").body()).isEqualTo("The app's own\n");
  }

  @Test
  void aServerOnlyPageHasNoScriptAndNoData() {
    assertThat(visitor.get("/trial/pages/Static").body())
        .contains("<p>On the server</p>")
        .doesNotContain("<script", "modulepreload");
  }

  @Test
  void aClientOnlyPageHasNothingButItsData() {
    assertThat(visitor.get("/trial/pages/Browser").body())
        .contains("<script type=\"module\"", "<div><script type=\"application/json\"");
  }

  /** This page takes every prop. */
  @Test
  void springsOwnEntriesStayOnTheServer() throws IOException {
    String html = visitor.get("/trial/bound/hidden?size=3").body();

    assertThat(data(html).path("props")).hasToString("{\"form\":{\"size\":3}}");
    assertThat(html).doesNotContain("springframework", "hidden");
  }

  @Test
  void aFormIsAcceptedOnlyWithItsToken() {
    String token =
        find("<input name=\"_csrf\" value=\"(.*?)\"", visitor.get("/trial/notes").body());

    assertThat(visitor.post("/trial/notes", "").statusCode()).isEqualTo(403);
    assertThat(visitor.post("/trial/notes", "_csrf=" + token).statusCode()).isEqualTo(302);
  }

  @Test
  void everyScriptAndLinkHasTheNonce() {
    String html = visitor.get("/trial/notes?nonce=abc123").body();

    assertThat(html).contains("content=\"/trial/ abc123\"");
    assertThat(Pattern.compile("<(link|script type=\"module\").*?>").matcher(html).results())
        .hasSizeGreaterThan(2)
        .allSatisfy(tag -> assertThat(tag.group()).contains(" nonce=\"abc123\""));
  }

  @Test
  void testsSeeTheBuiltPagesAndThePolicyAsWritten() {
    HttpResponse<String> page = visitor.get("/trial/notes");

    assertThat(page.body()).doesNotContain("@lissom/");
    assertThat(header(page, "Content-Security-Policy")).isEqualTo("default-src 'self'");
  }

  @ParameterizedTest
  @CsvSource({
    "/nowhere, 404, No /trial/nowhere",
    "/status/409, 409, Refused: 409",
    "/status/502, 502, Sorry: 502",
    // This error page throws.
    "/status/410, 410, 410 Gone"
  })
  void anErrorGetsItsMostSpecificPage(String path, int status, String heading) {
    HttpResponse<String> page = visitor.get("/trial" + path);

    assertThat(page.statusCode()).isEqualTo(status);
    assertThat(page.body()).contains("<h1>" + heading + "</h1>");
  }
}
