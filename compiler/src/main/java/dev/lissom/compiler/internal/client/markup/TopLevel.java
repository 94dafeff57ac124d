package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.emit.Redeclarations;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What rendering the markup leaves for the module and the component's function to declare. */
public final class TopLevel {
  /** The top-level snippets that need no instance. */
  public final List<Statement> moduleSnippets = new ArrayList<>();

  /** The other top-level snippets, which are declared before the instance script runs. */
  public final List<Statement> instanceSnippets = new ArrayList<>();

  public final Set<String> delegatedEvents = new LinkedHashSet<>();

  private boolean mergesScopes;

  /** Whether the code may hold {@link Redeclarations}. */
  public boolean mergesScopes() {
    return mergesScopes;
  }

  void noteMergedScope() {
    mergesScopes = true;
  }

  void addSnippet(Statement declaration, boolean inModule) {
    (inModule ? moduleSnippets : instanceSnippets).add(declaration);
  }

  void delegate(String event) {
    delegatedEvents.add(event);
  }
}
