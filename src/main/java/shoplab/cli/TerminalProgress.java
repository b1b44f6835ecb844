package shoplab.cli;

import java.util.function.Consumer;
import shoplab.solve.Progress;

/**
 * One task's progress on standard error: a line rewritten in place, or in a log a line now and
 * then.
 */
final class TerminalProgress implements Consumer<Progress> {
  private static final int WIDTH = 79;
  private static final double FIRST_LOG_SECONDS = 0.5;
  private static final double MOST_SILENT_SECONDS = 30;

  private final boolean inPlace = Terminal.isInteractive();
  private double nextLog = FIRST_LOG_SECONDS;

  @Override
  public synchronized void accept(Progress progress) {
    String line = progress.finished() ? "" : progress.toString();
    if (inPlace) {
      String fitted =
          line.length() > WIDTH ? "..." + line.substring(line.length() - WIDTH + 3) : line;
      System.err.print("\r" + fitted + " ".repeat(WIDTH - fitted.length()) + "\r");
      System.err.flush();
    } else if (!line.isEmpty() && progress.seconds() >= nextLog) {
      System.err.println(line);
      nextLog = progress.seconds() + Math.min(MOST_SILENT_SECONDS, progress.seconds() + 1);
    }
  }
}
