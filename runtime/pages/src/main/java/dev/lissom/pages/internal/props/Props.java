package dev.lissom.pages.internal.props;

import dev.lissom.pages.internal.format.WantedProps;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one page gets of a model. A renderer hands it on to the {@link PropsWriter}. */
public final class Props {
  final String page;
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  final boolean reachesBrowser;

  /** The entries that are not wanted are never looked into, so they can hold anything. */
  public Props(String page, Map<String, ?> model, WantedProps wanted, boolean reachesBrowser) {
    this.page = page;
    this.reachesBrowser = reachesBrowser;
    for (Map.Entry<String, ?> entry : model.entrySet()) {
      if (wanted.includes(entry.getKey())) {
        values.put(entry.getKey(), entry.getValue());
      }
    }
  }
}
