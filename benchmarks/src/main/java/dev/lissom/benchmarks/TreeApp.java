package dev.lissom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An app whose 500 components form a tree, and are all on its page. */
final class TreeApp {
  static final int COMPONENTS = 500;
  static final int CHILDREN = 5;
  static final int FIRST_LEAF = COMPONENTS / CHILDREN;

  /**
   * What an edit changes in a component's heading. Its order comes from a rule, or from Tailwind.
   */
  enum Edit {
    TEXT,
    ORDER
  }

  final Path folder;
  private final int[] texts = new int[COMPONENTS];
  private final int[] orders = new int[COMPONENTS];
  private final boolean hasTailwind;
  private int edits;

  TreeApp(Path folder, boolean hasTailwind) throws IOException {
    this.folder = folder;
    this.hasTailwind = hasTailwind;
    Files.createDirectories(folder.resolve("src"));
    write("index.html", "<!doctype html><body><script type=module src=/src/main.js></script>");
    write("src/app.css", hasTailwind ? "@import 'tailwindcss';" : "body { margin: 0; }");
    write(
        "src/main.js",
        "import './app.css'; import { mount } from 'svelte'; import C0 from './C0.svelte';"
            + " mount(C0, { target: document.body });");
    for (int number = 0; number < COMPONENTS; number++) {
      save(number);
    }
  }

  static String headingId(int number) {
    return "c" + number;
  }

  /** Prepares an edit that no component has had, and returns the heading's text and order then. */
  String edit(int number, Edit edit) {
    (edit == Edit.TEXT ? texts : orders)[number] = ++edits;
    return "Edit " + texts[number] + orders[number];
  }

  void save(int number) throws IOException {
    StringBuilder imports = new StringBuilder();
    StringBuilder children = new StringBuilder();
    int end = Math.min(COMPONENTS, (number + 1) * CHILDREN + 1);
    for (int child = number * CHILDREN + 1; child < end; child++) {
      imports.append("import C" + child + " from './C" + child + ".svelte';\n");
      children.append("<C" + child + " depth={depth + 1} />\n");
    }
    write(
        "src/C" + number + ".svelte",
        """
        <script>
          %s
          let { depth = 0 } = $props();
          let items = $state(['one', 'two']);
          let total = $derived(items.length + depth);
        </script>

        <section>
          <h2 id="%s"%s>Edit %d</h2>
          <button onclick={() => items.push('more')}>{total}</button>
          {#each items as item, i (i)}<span class:first={i === 0}>{item}</span>{/each}
          %s
        </section>

        <style>
          h2 { %sfont-size: 1rem; }
          .first { font-weight: bold; }
        </style>
        """
            .formatted(
                imports,
                headingId(number),
                hasTailwind ? " class=\"order-" + orders[number] + "\"" : "",
                texts[number],
                children,
                hasTailwind ? "" : "order: " + orders[number] + "; "));
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
