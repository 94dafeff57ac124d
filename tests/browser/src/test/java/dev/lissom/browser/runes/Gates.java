package dev.lissom.browser.runes;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.Tab;

/** Promises that a test settles when it chooses to, so that no test waits on a timer. */
final class Gates {
  private static final String MODULE =
      """
      const gates = new Map();
      function find(name) {
        if (!gates.has(name)) gates.set(name, Promise.withResolvers());
        return gates.get(name);
      }
      export const gate = (name) => (globalThis.document ? find(name).promise : Promise.resolve(name));
      globalThis.pass = (name) => void find(name).resolve(name);
      globalThis.fail = (name) => void find(name).reject(new Error(name));
      """;

  private Gates() {}

  /** An app that may import {@code gate} from {@code ./gates.js}. On the server all are open. */
  static App app(String source) {
    return App.of(source).with("gates.js", MODULE);
  }

  static void pass(Tab tab, String name) {
    tab.evaluate("pass('" + name + "')");
  }

  static void fail(Tab tab, String name) {
    tab.evaluate("fail('" + name + "')");
  }
}
