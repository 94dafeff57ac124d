package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.app.HtmlTag;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.script.Token;
import dev.lissom.pages.internal.format.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page or a layout declares with {@code export const ssr} and {@code export const csr} in
 * its module script. They are read, never run. Null leaves the choice to the layouts above.
 */
record PageOptions(@Nullable Boolean ssr, @Nullable Boolean csr) {
  static final PageOptions NONE = new PageOptions(null, null);

  static PageOptions read(String file, String source) {
    for (HtmlTag tag : HtmlTag.scan(source)) {
      if (tag.name().equals("script")
          && (tag.attributes().containsKey("module") || tag.keyword("context").equals("module"))) {
        List<Token> tokens = Token.scan(source.substring(tag.end(), tag.textEnd()));
        ModuleScript script = new ModuleScript(file, source, tag.end(), tokens);
        return new PageOptions(script.flag("ssr"), script.flag("csr"));
      }
    }
    return NONE;
  }

  /** These options, with what they leave open taken from a layout around them. */
  PageOptions inside(PageOptions layout) {
    return new PageOptions(ssr != null ? ssr : layout.ssr, csr != null ? csr : layout.csr);
  }

  Mode mode(String file) {
    boolean onServer = ssr == null || ssr;
    boolean inBrowser = csr == null || csr;
    if (!onServer && !inBrowser) {
      throw Problem.error(
              "page_never_rendered",
              "With its layouts, this page turns off both `ssr` and `csr`, so nothing would show it",
              "Export one of them as `true` from the page's `<script module>`.")
          .in(file)
          .raise();
    }
    return !inBrowser ? Mode.SERVER : onServer ? Mode.HYDRATE : Mode.CLIENT;
  }

  /** The tokens of a script that starts at an offset of its file. */
  private record ModuleScript(String file, String source, int offset, List<Token> tokens) {
    @Nullable Boolean flag(String name) {
      for (int i = 0; i < tokens.size(); i++) {
        if (!at(i).is("export")) {
          continue;
        }
        if (at(i + 2).is(name) && at(i + 1).kind() == Token.Kind.WORD) {
          return value(i + 2);
        }
        refuseInList(i + 1, name);
      }
      return null;
    }

    private boolean value(int name) {
      int equals = at(name + 1).is(":") && at(name + 2).is("boolean") ? name + 3 : name + 1;
      Token value = at(equals + 1);
      Token next = at(equals + 2);
      boolean endsThere =
          next.is(";") || next.kind() == Token.Kind.WORD || next.kind() == Token.Kind.END;
      if (!at(name - 1).is("const")
          || !at(equals).is("=")
          || !(value.is("true") || value.is("false"))
          || !endsThere) {
        throw unreadable(at(name));
      }
      return value.is("true");
    }

    /** In {@code export { ssr }} and {@code export const a = 1, ssr = false} it would be missed. */
    private void refuseInList(int from, String name) {
      boolean isList = at(from).is("{");
      int depth = 0;
      for (int i = from; i < tokens.size() && !at(i).is("export"); i++) {
        Token token = at(i);
        depth += token.is("{") || token.is("(") || token.is("[") ? 1 : 0;
        depth -= token.is("}") || token.is(")") || token.is("]") ? 1 : 0;
        if (depth == 0 && (isList || token.is(";"))) {
          return;
        }
        if (token.is(name) && (isList ? !at(i + 1).is("as") : depth == 0 && at(i - 1).is(","))) {
          throw unreadable(token);
        }
      }
    }

    private ProblemException unreadable(Token name) {
      return Problem.error(
              "page_option_invalid",
              "`"
                  + name.text()
                  + "` is read without running the page, so it must be a plain constant",
              "Write `export const "
                  + name.text()
                  + " = false;`, or `true`, as a statement of its own.")
          .at(file, source, offset + name.start(), offset + name.end())
          .raise();
    }

    private Token at(int index) {
      return tokens.get(Math.min(index, tokens.size() - 1));
    }
  }
}
