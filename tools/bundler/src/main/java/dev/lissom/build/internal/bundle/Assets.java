package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.ContentHash;
import dev.lissom.pages.internal.format.MediaTypes;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;

/** Names images, fonts and other files that are served as they are. */
public final class Assets {
  /** Every hashed file lies directly in this folder, so each is the others' sibling. */
  public static final String FOLDER = "assets/";

  /** Stands for the way from a file up to the output's folder, until the file has its place. */
  public static final String ROOT_MARK = "./~lissom-root/";

  /** Of the files whose import gives a URL. */
  public static final String EXTENSIONS =
      "apng|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|pjp|pjpeg|png|svg|webp"
          + "|aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm"
          + "|eot|otf|ttf|woff2?|pdf|txt|webmanifest";

  private static final Pattern NAME = Pattern.compile("(?i)\\.(" + EXTENSIONS + ")$");

  private Assets() {}

  static boolean hasExtension(String path) {
    return NAME.matcher(path).find();
  }

  /** The path of a file in the output. It needs no escaping in a URL, in CSS or in HTML. */
  public static String path(Path file, byte[] contents) {
    String name = safeName(String.valueOf(file.getFileName()));
    int dot = name.lastIndexOf('.');
    int end = dot < 0 ? name.length() : dot;
    String hash = new ContentHash().add(contents).toString();
    return FOLDER + name.substring(0, end) + "-" + hash + name.substring(end);
  }

  public static String safeName(String name) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      safe.append((c < 128 && Character.isLetterOrDigit(c)) || c == '.' || c == '-' ? c : '_');
    }
    return safe.toString();
  }

  static String dataUrl(Path file, byte[] contents) {
    String type = requireNonNullElse(MediaTypes.of(file.toString()), MediaTypes.UNKNOWN);
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(contents);
  }
}
