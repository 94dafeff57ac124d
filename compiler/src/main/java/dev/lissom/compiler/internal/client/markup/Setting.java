package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.template.tree.Namespace;

/**
 * What a fragment inherits from the markup around it.
 *
 * @param editable whether it is inside an element whose content is bound, and so not ours to update
 */
record Setting(Namespace namespace, boolean preserveWhitespace, boolean editable) {
  Setting in(Namespace other) {
    return other == namespace ? this : new Setting(other, preserveWhitespace, editable);
  }
}
