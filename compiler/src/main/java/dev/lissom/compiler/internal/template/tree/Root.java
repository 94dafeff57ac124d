package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.JsComment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed component. The scripts, the style and the options are not among the markup's nodes. */
public final class Root {
  public final Fragment markup = new Fragment(null);
  public final InlineOptions options = new InlineOptions();

  /** The JavaScript comments of scripts, expressions and tags, in source order. */
  public final List<JsComment> comments = new ArrayList<>();

  /** Warnings from before the analysis, held back until it knows which are ignored. */
  public final List<Finding> earlyWarnings = new ArrayList<>();

  public final MarkupExtensions extensions = new MarkupExtensions();

  /** The declarations in the markup that may not be written to, each with the error for that. */
  public final Map<Identifier, Code> readOnly = new HashMap<>(0);

  /** A name by which the markup reads all the props, in either mode. */
  public @Nullable Identifier allProps;

  public @Nullable Script module;
  public @Nullable Script instance;
  public @Nullable Style style;
  public boolean typescript;

  /** Whether the source has a rune that the tree no longer shows. */
  public boolean usesRunes;
}
