package dev.lissom.dev.internal.http;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.dev.internal.site.Resource;
import dev.lissom.pages.internal.format.MediaTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Writes the answer to one request. */
record Reply(Request request, Response response, Callback callback) {
  void send(@Nullable Resource resource) throws IOException {
    if (resource instanceof Resource.Made made) {
      send(made);
    } else if (resource instanceof Resource.OnDisk onDisk) {
      send(onDisk.file());
    } else if (resource instanceof Resource.Broken broken) {
      text(HttpStatus.INTERNAL_SERVER_ERROR_500, broken.reason());
    } else {
      text(HttpStatus.NOT_FOUND_404, "Not found.");
    }
  }

  void text(int status, String text) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
    response.getHeaders().put(HttpHeader.CACHE_CONTROL, "no-store");
    response.getHeaders().put("X-Content-Type-Options", "nosniff");
    Content.Sink.write(response, true, text + "\n", callback);
  }

  void redirect(String location) {
    response.getHeaders().put(HttpHeader.LOCATION, location);
    text(HttpStatus.FOUND_302, "The app is at " + location);
  }

  void wrongMethod() {
    response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
    text(
        HttpStatus.METHOD_NOT_ALLOWED_405,
        "Only files are served here. To reach a back end, use --proxy /api=URL.");
  }

  private void send(Resource.Made made) {
    CRC32C checksum = new CRC32C();
    checksum.update(made.body().duplicate());
    String type = made.type() != null ? made.type() : typeOf(request.getHttpURI().getPath());
    if (isWanted(type, made.body().remaining() + "-" + checksum.getValue(), made.isImmutable())) {
      response.write(true, made.body().duplicate(), callback);
    }
  }

  private void send(Path file) throws IOException {
    BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
    long size = facts.size();
    String version = size + "-" + facts.lastModifiedTime().to(TimeUnit.MICROSECONDS);
    if (!isWanted(typeOf(file.toString()), version, /* isImmutable= */ false)) {
      return;
    }
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.ACCEPT_RANGES, "bytes");
    // Audio and video seek by asking for one range.
    List<ByteRange> ranges =
        ByteRange.parse(request.getHeaders().getValuesList(HttpHeader.RANGE), size);
    ByteRange range = ranges.size() == 1 ? ranges.get(0) : new ByteRange(0, size - 1);
    if (ranges.size() == 1) {
      response.setStatus(HttpStatus.PARTIAL_CONTENT_206);
      headers.put(HttpHeader.CONTENT_RANGE, range.toHeaderValue(size));
    }
    headers.put(HttpHeader.CONTENT_LENGTH, range.getLength());
    if (size == 0 || request.getMethod().equals("HEAD")) {
      response.write(true, null, callback);
    } else {
      Content.copy(Content.Source.from(file, range.first(), range.getLength()), response, callback);
    }
  }

  /** Describes the body; false if the browser has it already, and has been told so. */
  private boolean isWanted(String type, String version, boolean isImmutable) {
    String tag = '"' + version + '"';
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.ETAG, tag);
    // The settings may have given one.
    if (!headers.contains(HttpHeader.CACHE_CONTROL)) {
      headers.put(
          HttpHeader.CACHE_CONTROL, isImmutable ? "max-age=31536000, immutable" : "no-cache");
    }
    if (tag.equals(request.getHeaders().get(HttpHeader.IF_NONE_MATCH))) {
      response.setStatus(HttpStatus.NOT_MODIFIED_304);
      response.write(true, null, callback);
      return false;
    }
    headers.put(HttpHeader.CONTENT_TYPE, type);
    return true;
  }

  private static String typeOf(String name) {
    String type = MediaTypes.of(name);
    if (type == null) {
      return requireNonNullElse(MimeTypes.DEFAULTS.getMimeByExtension(name), MediaTypes.UNKNOWN);
    }
    return type.startsWith("text/") ? type + "; charset=utf-8" : type;
  }
}
