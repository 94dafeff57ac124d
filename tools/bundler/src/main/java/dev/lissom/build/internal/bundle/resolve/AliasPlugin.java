package dev.lissom.build.internal.bundle.resolve;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.ImportRules;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Replaces the start of a specifier, by the project's aliases and {@code $lib}. */
public final class AliasPlugin implements Plugin {
  private final Map<String, String> aliases;
  private final List<ImportRules.Rewrite> rewrites;

  public AliasPlugin(Project project) {
    aliases = project.aliases();
    rewrites = project.app().imports().rewrites();
  }

  @Override
  public String resolveFilter() {
    if (!rewrites.isEmpty()) {
      // esbuild's regular expressions lack some of JavaScript's.
      return "^";
    }
    List<String> names = new ArrayList<>();
    for (String name : aliases.keySet()) {
      names.add(Specifiers.literalFilter(name));
    }
    return "^(" + String.join("|", names) + ")([/?]|$)";
  }

  /** An alias that leads nowhere leaves the specifier to the paths of {@code tsconfig.json}. */
  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    String path = Specifiers.withoutSuffix(request.specifier());
    String longest = "";
    for (String name : aliases.keySet()) {
      if (name.length() > longest.length() && (path + "/").startsWith(name + "/")) {
        longest = name;
      }
    }
    if (longest.isEmpty()) {
      return rewrite(request, resolver);
    }
    String rest = request.specifier().substring(longest.length());
    return resolver.next(request.to(aliases.get(longest) + rest));
  }

  private @Nullable Resolved rewrite(Import request, Resolver resolver) throws IOException {
    for (ImportRules.Rewrite alias : rewrites) {
      Matcher found = alias.find().matcher(request.specifier());
      if (found.find()) {
        return resolver.next(request.to(found.replaceFirst(alias.replacement())));
      }
    }
    return null;
  }
}
