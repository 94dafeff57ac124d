package dev.lissom.build.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The files and folders that something was made from, each as it was when it was first noted. */
public final class Stamps {
  private static final String UNKNOWN = "?";

  private final Map<Path, String> stamps = new ConcurrentHashMap<>();

  /** What changes when a file is written, or a folder's names change. */
  public static String of(BasicFileAttributes file) {
    return file.lastModifiedTime().to(TimeUnit.NANOSECONDS)
        + " "
        + file.size()
        + " "
        + file.fileKey();
  }

  /** Notes a path that is about to be read. It need not exist. */
  public void add(Path path) {
    stamps.computeIfAbsent(path, Stamps::of);
  }

  public void add(Path path, BasicFileAttributes attributes) {
    stamps.putIfAbsent(path, of(attributes));
  }

  /** Notes a file that another process has read since that time, and that may be newer by now. */
  public void addReadSince(Path file, long millis) {
    stamps.putIfAbsent(file, file.toFile().lastModified() >= millis ? UNKNOWN : of(file));
  }

  public void addAll(Stamps others) {
    others.stamps.forEach(stamps::putIfAbsent);
  }

  public Set<Path> paths() {
    return Set.copyOf(stamps.keySet());
  }

  public boolean areCurrent() {
    for (Map.Entry<Path, String> stamp : stamps.entrySet()) {
      if (!of(stamp.getKey()).equals(stamp.getValue())) {
        return false;
      }
    }
    return true;
  }

  private static String of(Path path) {
    try {
      return of(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (IOException absent) {
      return "";
    }
  }
}
