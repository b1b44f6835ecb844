package shoplab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import shoplab.solve.Progress;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Progress.showWith(TerminalProgress::new);
    Main.run(nowhere, nowhere, "solve", "ft06", "--solver", "hybh", "--json");
    Main.run(nowhere, nowhere, "solve", "ft06");
    Main.run(nowhere, nowhere, "solve", "la01");
  }
}
