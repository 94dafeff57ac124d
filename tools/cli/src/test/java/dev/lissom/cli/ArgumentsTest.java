package dev.lissom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ArgumentsTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compil                                          | Did you mean: lissom compile
          compile A.svelte                                | --output
          compile -o out                                  | PATH
          compile A.svelte -o                             | Missing required parameter
          compile A.svelte -o a -o b                      | only once
          compile A.svelte -o A.svelte/out                | A.svelte is a file
          compile A.svelte -o out --option generate=false | lissom check
          check A.svelte --wrong                          | Unknown option
          check A.svelte --threads 0                      | from 1 to
          check A.svelte --threads many                   | from 1 to
          check A.svelte --generate dom                   | client or server
          check A.svelte --format xml                     | text or json
          check A.svelte --option dev                     | KEY=VALUE
          check A.svelte --option deb=true                | Did you mean `dev`?
          check A.svelte --config none.json               | none.json
          check B.svelte                                  | B.svelte does not exist
          check notes/a.txt                               | not a Svelte source
          check notes                                     | There is no .svelte
          stdio A.svelte                                  | Unmatched argument
          new app --config lissom.json                    | Unknown option
          add clsx --threads 1                            | Unknown option
          preview --option dev=true                       | Unknown option
          """)
  void aWrongCallIsExplained(String call, String advice) throws IOException {
    write("A.svelte", GOOD);
    write("notes/a.txt", "");

    Run run = run(call.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(advice).doesNotContain("Exception");
    assertThat(filesIn(".")).hasSize(2);
  }

  @Test
  void helpsOnRequest() {
    assertThat(run("--help").out()).contains("compile", "check", "stdio", "Exit status");
    assertThat(run("compile", "--help")).isEqualTo(run("help", "compile"));
    assertThat(run("compile", "-h").out()).contains("--no-extensions");
    assertThat(run("--version").out()).matches("lissom \\S+ \\(Svelte 5\\.\\d+\\.\\d+\\)\n");
    assertThat(run("completion").out()).contains("complete -F", "--fail-on-warnings");
    assertThat(run().status()).isEqualTo(2);
  }

  @Test
  void aPathMayLookLikeSomethingElse() throws IOException {
    write("-odd/A.svelte", GOOD);
    write("@acme/A.svelte", GOOD);

    assertThat(run("check", "@acme", "--", "-odd").out()).isEqualTo("Checked 2 files\n");
  }

  /** Keeps every flag on the quick path, with the meaning that its help describes. */
  @ParameterizedTest
  @ValueSource(strings = {"compile a b", "check a b", "build a", "dev a", "stdio"})
  void bothParsersReadEveryFlagAlike(String call) {
    List<String> args = new ArrayList<>(List.of(call.split(" ")));
    CommandLine full = new CommandLine(new FullParser());
    CommandLine command = full.getSubcommands().get(args.get(0));
    for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
      if (!option.usageHelp()) {
        args.add(option.longestName());
        if (option.arity().min() > 0) {
          args.add("value=" + args.size());
        }
      }
    }
    String[] words = args.toArray(String[]::new);
    full.parseArgs(words);

    assertThat(QuickParser.parse(words)).usingRecursiveComparison().isEqualTo(command.getCommand());
  }
}
