package dev.lissom.pages.internal.format;

/** The script element that holds a page's props and context, and follows its markup. */
public final class DataElement {
  public static final String SELECTOR = "script#lissom-data";

  private DataElement() {}

  /** The element around data from the renderer, which has no {@code <}. */
  public static String html(String data) {
    return "<script type=\"application/json\" id=\"lissom-data\">" + data + "</script>";
  }
}
