package dev.lissom.compiler.internal.js.tree;

/** {@code label: body}. */
public final class Labeled extends Statement {
  public final String label;
  public final Statement body;

  public Labeled(int start, int end, String label, Statement body) {
    super(Kind.LABELED, start, end);
    this.label = label;
    this.body = body;
  }

  /** Whether this is spelled as a reactive statement, {@code $:}, wherever it stands. */
  public boolean isReactive() {
    return label.equals("$");
  }
}
