package dev.lissom.build.internal.tailwind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.build.internal.files.Stamps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassScannerTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¶',
      textBlock =
          """
          <p class="p-1.5 md:hover:bg-sky-500/50">      § p-1.5 md:hover:bg-sky-500/50
          <p class:underline={on} class:md:flex>        § underline md:flex
          class={['gap-2', { 'flex-col': on, flex: 1 }]} § gap-2 flex-col flex
          clsx(['p-1','p-2'],{block:on})                § p-1 p-2 block
          `w-[calc(100%-2rem)] ${a ? "-mt-2" : "m-0!"}` § w-[calc(100%-2rem)] -mt-2 m-0!
          "[:first-child>&]:hidden"                     § [:first-child>&]:hidden
          "[&>b]:text-[19px] [mask-type:alpha] *:p-2"   § [&>b]:text-[19px] [mask-type:alpha] *:p-2
          "before:content-['a_]b'] bg-(--x)/(--y)"      § before:content-['a_]b'] bg-(--x)/(--y)
          "@sm:grid 2xl:flex group-[.on]/row:block"     § @sm:grid 2xl:flex group-[.on]/row:block
          "[--my_gap:2px] data-[a=b]:w-1/2 from-5%"     § [--my_gap:2px] data-[a=b]:w-1/2 from-5%
          div.p-1.5.flex.w-[1.5px]                      § p-1.5 flex w-[1.5px]
          'a\\nflex\\tgrid'                             § flex grid
          style="color: var(--color-lime-700)"          § --color-lime-700
          """)
  void findsClassesInAnyLanguage(String text, String classes) throws IOException {
    write("page.html", text);

    assertThat(scan(source(""))).contains(classes.split(" ", -1));
  }

  @Test
  void takesNoValueThatIsStillToBeFilledIn() throws IOException {
    write("page.js", "`bg-[url(${image})] w-[1px`; list[a ? b:c]");

    assertThat(scan(source(""))).noneMatch(name -> name.contains("["));
  }

  @Test
  void leavesOutWhatIsNoSource() throws IOException {
    write(".gitignore", "*.txt\n!kept.txt\n/old/\n");
    write("src/.gitignore", "made/**\n");
    for (String name :
        "kept.txt src/old/a.js a.txt old/b.js src/made/c.js node_modules/d.js e.scss f.css .env.local dist/g.js"
            .split(" ", -1)) {
      write(name, name.replaceAll("\\W", "") + " ");
    }
    write("dist/.lissom/manifest.json", "{}");

    assertThat(scan(source(""))).containsExactlyInAnyOrder("kepttxt", "srcoldajs");
  }

  @Test
  void letsALaterSourceOverrideAnEarlierOne() throws IOException {
    write(".gitignore", "node_modules\n*.tpl\n");
    write("node_modules/kit/a.js", "kit");
    write("src/a.tpl", "template");
    write("src/old/a.js", "old");
    write("src/old/b.js", "kept");
    write("src/a.test.js", "test");

    Set<String> found =
        scan(
            source(""),
            source("./node_modules/kit"),
            source("src/*.{tpl,vm}"),
            new Source(root, "./src/old", /* isExcluded= */ true),
            new Source(root, "**/*.test.js", /* isExcluded= */ true),
            source("src/old/b.js"));

    assertThat(found).containsExactlyInAnyOrder("kit", "template", "kept");
  }

  private Source source(String glob) {
    return new Source(root, glob, /* isExcluded= */ false);
  }

  private static Set<String> scan(Source... sources) throws IOException {
    return new ClassScanner().scan(List.of(sources), new Stamps());
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }
}
