package shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Java examples of each page, and of help, in order in one shell and an empty folder. */
class DocExamplesIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndExamplesRun(Path page) throws Exception {
    String text = Files.readString(page);
    assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
    String script =
        BLOCK
            .matcher(text)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining("\n"));
    if (!script.isEmpty()) {
      assertThat(run(script)).isNotBlank();
    }
  }

  @Test
  void theExamplesOfHelpRun() throws Exception {
    String script =
        Files.readAllLines(Path.of("src/main/resources/shoplab/help.txt")).stream()
            .filter(line -> line.startsWith("    "))
            .collect(Collectors.joining("\n"));
    assertThat(run(script)).contains("makespan 55 (optimal)", "tabu: Tabu search");
  }

  private String run(String script) throws Exception {
    Files.writeString(folder.resolve("examples.jsh"), script);
    try (Program shell =
        new Program(
            folder,
            Map.of("JAVA_OPTS", Program.QUICK_START),
            "",
            List.of(Program.LAUNCHER, "shell", "examples.jsh"))) {
      return shell.succeeds();
    }
  }
}
