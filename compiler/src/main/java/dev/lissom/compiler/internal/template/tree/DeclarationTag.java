package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code {let …}} or {@code {const …}} tag. */
public final class DeclarationTag extends TemplateNode {
  /** Only lowering replaces it. */
  public VariableDeclaration declaration;

  /** Those of all the initialisers together. */
  public final Traits traits = new Traits();

  /**
   * Present where the tag is a step of {@link Fragment#promises}: the promises of other runs that
   * it waits for, in a step of their own, if there are any.
   */
  public @Nullable List<Blocker> waitsFor;

  /** Whether its variables are state with no rune to say so, as either mode has it. */
  public boolean reactive;

  public DeclarationTag(int start, int end, VariableDeclaration declaration) {
    super(NodeKind.DECLARATION_TAG, start, end);
    this.declaration = declaration;
  }
}
