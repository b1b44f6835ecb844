package shoplab.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What is known of where the output goes. */
final class Terminal {
  private Terminal() {}

  /** Whether a person watches. From Java 22 to 24 there is a console even in a pipe. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** A terminal's own character set, and UTF-8 for a pipe or a file. */
  static Charset charset() {
    return isInteractive()
        ? Objects.requireNonNull(System.console()).charset()
        : StandardCharsets.UTF_8;
  }
}
