package dev.lissom.cli;

import java.io.IOException;

/** An app whose config lists plugins, from its third line on. */
abstract class PluginFixture extends AppFixture {
  void plugins(String list) throws IOException {
    config("import fs from 'fs'; import { svelte } from '@sveltejs/vite-plugin-svelte';", list);
  }

  void config(String imports, String list) throws IOException {
    write("vite.config.js", imports + "\nexport default { plugins: [\n" + list + "\n] };");
  }

  void installed(String name, String code) throws IOException {
    write("node_modules/" + name + "/package.json", "{\"type\": \"module\"}");
    write("node_modules/" + name + "/index.js", code);
  }
}
