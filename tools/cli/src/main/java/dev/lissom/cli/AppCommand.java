package dev.lissom.cli;

import picocli.CommandLine.Mixin;

/** A command that bundles the app in a folder. */
abstract class AppCommand extends CompilingCommand {
  @Mixin AppFolder folder = new AppFolder();
  @Mixin Installs installs = new Installs();
  @Mixin Modes modes = new Modes();
  @Mixin Deprecations deprecations = new Deprecations();

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--mode" -> modes.mode = parser.value();
      case "--offline" -> installs.offline = true;
      case Deprecations.FLAG -> deprecations.areListed = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  final boolean takePath(String path) {
    boolean isFirst = folder.path == null;
    folder.path = path;
    return isFirst;
  }
}
