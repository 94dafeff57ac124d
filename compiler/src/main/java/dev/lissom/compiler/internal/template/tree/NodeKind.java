package dev.lissom.compiler.internal.template.tree;

/** What a {@link TemplateNode} is, for a {@code switch}. */
public enum NodeKind {
  TEXT,
  COMMENT,
  EXPRESSION_TAG,
  HTML_TAG,
  CONST_TAG,
  DECLARATION_TAG,
  DEBUG_TAG,
  RENDER_TAG,
  IF_BLOCK,
  EACH_BLOCK,
  AWAIT_BLOCK,
  KEY_BLOCK,
  SNIPPET_BLOCK,
  SCOPE_BLOCK,
  /** Only before lowering. */
  EXTENSION_BLOCK,

  // The kinds of Element.
  REGULAR_ELEMENT,
  COMPONENT,
  /** A {@code <title>} inside {@code <svelte:head>}. */
  TITLE,
  SLOT,
  SVELTE_BODY,
  SVELTE_BOUNDARY,
  SVELTE_COMPONENT,
  SVELTE_DOCUMENT,
  SVELTE_ELEMENT,
  SVELTE_FRAGMENT,
  SVELTE_HEAD,
  SVELTE_OPTIONS,
  SVELTE_SELF,
  SVELTE_WINDOW
}
