package dev.lissom.render;

import java.util.ResourceBundle;
import java.util.function.Consumer;

/** A logger that hands on each line, with its level in front. */
record Console(Consumer<String> lines) implements System.Logger {
  @Override
  public String getName() {
    return "test";
  }

  @Override
  public boolean isLoggable(Level level) {
    return true;
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
    lines.accept(level + " " + message);
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String format, Object... values) {
    lines.accept(level + " " + format);
  }
}
