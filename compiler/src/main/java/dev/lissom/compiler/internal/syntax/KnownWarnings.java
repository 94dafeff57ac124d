package dev.lissom.compiler.internal.syntax;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.NearestKey;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.diagnostic.WarningCodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codes of warnings, for a tool whose settings name them. */
public final class KnownWarnings {
  private final List<String> codes = new ArrayList<>(WarningCodes.all());

  /** The compiler's codes, and those of the tool itself. */
  public KnownWarnings(List<String> others) {
    codes.addAll(others);
  }

  /** Whether a code is that of an extension, and so is one that Svelte never gives. */
  public static boolean isAboutExtension(String code) {
    for (Code[] topic : List.<Code[]>of(BlockExtensionCode.values(), RuneExtensionCode.values())) {
      for (Code known : topic) {
        if (known.id().equals(code)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean has(String code) {
    return codes.contains(code);
  }

  /** The code that a mistyped one was meant to be, if any is near. */
  public @Nullable String nearest(String typed) {
    return NearestKey.find(typed.replace('-', '_'), codes);
  }
}
