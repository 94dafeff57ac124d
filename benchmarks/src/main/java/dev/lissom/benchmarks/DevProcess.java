package dev.lissom.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** A dev server that serves an app from its folder. */
final class DevProcess implements AutoCloseable {
  private final Process process;

  DevProcess(TreeApp app, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(app.folder.toFile());
    builder.environment().put("NO_COLOR", "1");
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Goes to the address that the server prints, and returns once every component shows. */
  void show(Page page) throws IOException {
    page.setDefaultTimeout(300_000);
    page.navigate(address());
    page.waitForSelector("#" + TreeApp.headingId(TreeApp.COMPONENTS - 1));
  }

  private String address() throws IOException {
    BufferedReader output = process.inputReader(UTF_8);
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.contains("http://")) {
        return line.substring(line.indexOf("http://")).strip();
      }
    }
    throw new IOException("The server did not start");
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
