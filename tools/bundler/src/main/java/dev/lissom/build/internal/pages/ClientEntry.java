package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.server.PageModule;
import dev.lissom.pages.internal.format.DataElement;
import dev.lissom.pages.internal.format.Mode;
import java.util.ArrayList;
import java.util.List;

/** Writes the module that starts a page in the browser. */
public final class ClientEntry {
  private ClientEntry() {}

  /**
   * The module's text. Its relative imports start from the project's root, and it also imports
   * {@link PageModule#SPECIFIER}.
   */
  public static String source(Page page) {
    boolean mounts = page.mode() == Mode.CLIENT;
    StringBuilder imports = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (String component : page.components()) {
      String name = "Component" + names.size();
      names.add(name);
      imports.append("import ").append(name).append(" from ");
      imports.append(JsonText.of("./" + PagesApp.pathOf(component))).append(";\n");
    }
    return """
        import { %s as start } from 'svelte';
        import { nest, revive } from '%s';
        %s
        const data = document.querySelector('%s');
        start(nest([%s]), { target: data.parentNode, %s...revive(data.textContent) });
        """
        .formatted(
            mounts ? "mount" : "hydrate",
            PageModule.SPECIFIER,
            imports,
            DataElement.SELECTOR,
            String.join(", ", names),
            mounts ? "anchor: data, " : "");
  }
}
