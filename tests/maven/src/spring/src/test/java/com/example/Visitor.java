package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A client with a session of its own. */
final class Visitor {
  private final HttpClient http =
      HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
  private final String origin;

  Visitor(int port) {
    origin = "http://localhost:" + port;
  }

  /** The first group of the first match. */
  static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return matcher.group(1);
  }

  static JsonNode data(String html) throws IOException {
    return new ObjectMapper().readTree(find("id=\"lissom-data\">(.*?)</script>", html));
  }

  static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse("");
  }

  HttpResponse<String> get(String url, String... headers) {
    return start(url, headers).join();
  }

  CompletableFuture<HttpResponse<String>> start(String url, String... headers) {
    return http.sendAsync(request(url, headers).build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> post(String url, String form) {
    HttpRequest.Builder request =
        request(url, "Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form));
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  HttpResponse<String> upload(String url, String field) {
    String body =
        "--end\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"a.txt\"\r\n\r\nText\r\n--end--\r\n";
    HttpRequest.Builder request =
        request(url, "Content-Type", "multipart/form-data; boundary=end")
            .POST(HttpRequest.BodyPublishers.ofString(body.formatted(field)));
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  private HttpRequest.Builder request(String url, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url.startsWith("/") ? origin + url : url))
            .header("Accept", "text/html,*/*");
    return headers.length == 0 ? request : request.headers(headers);
  }
}
