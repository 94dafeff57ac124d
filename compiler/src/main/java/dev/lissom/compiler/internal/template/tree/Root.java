package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.JsComment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed component. The scripts, the style and the options are not among the markup's nodes. */
public final class Root {
  public final Fragment markup = new Fragment(null);
  public final InlineOptions options = new InlineOptions();

  /** The JavaScript comments of scripts, expressions and tags, in source order. */
  public final List<JsComment> comments = new ArrayList<>();

  /** Warnings from before the analysis, held back until it knows which are ignored. */
  public final List<Finding> earlyWarnings = new ArrayList<>();

  public @Nullable Script module;
  public @Nullable Script instance;
  public @Nullable Style style;
  public boolean typescript;

  /** Whether the source has a rune that the tree no longer shows. */
  public boolean usesRunes;
}
