package dev.lissom.build.internal.modules;

import dev.lissom.build.internal.report.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of a module. There is no script after an error. */
public record Outcome(Source source, @Nullable Transformed script, List<Problem> problems) {}
