package dev.lissom.pages.internal.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The media types of the files that an app serves, for data URLs and for every server alike. */
public final class MediaTypes {
  public static final String UNKNOWN = "application/octet-stream";

  private MediaTypes() {}

  /** The type of a file by its name, with no charset; null if it is none that browsers use. */
  public static @Nullable String of(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "js", "mjs", "cjs" -> "text/javascript";
      case "html", "htm" -> "text/html";
      case "css", "csv", "vtt" -> "text/" + extension;
      case "txt" -> "text/plain";
      case "md" -> "text/markdown";
      case "ics" -> "text/calendar";
      case "json", "map" -> "application/json";
      case "webmanifest" -> "application/manifest+json";
      case "geojson" -> "application/geo+json";
      case "pdf", "wasm", "xml", "yaml", "zip" -> "application/" + extension;
      case "yml" -> "application/yaml";
      case "svg" -> "image/svg+xml";
      case "jpg", "jpeg", "jfif", "pjp", "pjpeg" -> "image/jpeg";
      case "ico", "cur" -> "image/x-icon";
      case "apng", "avif", "bmp", "gif", "jxl", "png", "webp" -> "image/" + extension;
      case "otf", "ttf", "woff", "woff2" -> "font/" + extension;
      case "eot" -> "application/vnd.ms-fontobject";
      case "mp4", "webm" -> "video/" + extension;
      case "m4v" -> "video/mp4";
      case "mov" -> "video/quicktime";
      case "ogv" -> "video/ogg";
      case "m3u8" -> "application/vnd.apple.mpegurl";
      case "mpd" -> "application/dash+xml";
      case "aac", "flac", "wav" -> "audio/" + extension;
      case "ogg", "oga", "opus" -> "audio/ogg";
      case "m4a" -> "audio/mp4";
      case "mp3" -> "audio/mpeg";
      case "weba" -> "audio/webm";
      case "gltf" -> "model/gltf+json";
      case "glb" -> "model/gltf-binary";
      default -> null;
    };
  }
}
