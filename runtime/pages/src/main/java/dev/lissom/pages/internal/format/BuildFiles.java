package dev.lissom.pages.internal.format;

/** Where a build puts its files on the class path. The paths after the first are below it. */
public final class BuildFiles {
  public static final String FOLDER = "lissom";
  public static final String MANIFEST = "manifest.json";
  public static final String SERVER = "server.cjs";
  public static final String ASSETS = "assets/";
  public static final String PUBLIC = "public/";

  private BuildFiles() {}

  /** The name by which a class loader finds one of them. */
  public static String resource(String path) {
    return FOLDER + "/" + path;
  }
}
