package shoplab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts ShopLab's command line in a process of its own. */
final class Commands {
  private Commands() {}

  static ProcessBuilder study(Object... arguments) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "shoplab.cli.Main",
                "study"));
    Stream.of(arguments).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words).redirectErrorStream(true);
  }

  /** Runs a command that must succeed, and returns what it printed. */
  static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
