package dev.lissom.cli;

import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "stdio",
    description = "Compile for another tool: one JSON request a line in, one reply a line out.")
final class StdioCommand extends CompilingCommand {
  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    CompileOptions defaults = options(host, settingsFile(host, host.directory()));
    new StdioServer(host, defaults).serve(threadCount());
    return SUCCESS;
  }
}
