package shoplab.solve;

import java.util.function.Consumer;
import java.util.function.Supplier;
import shoplab.model.internal.Words;

/**
 * How far a long task has come.
 *
 * @param task what is running
 * @param seconds how long it has run
 * @param share how much of it is done, from 0 to 1
 * @param detail what it has found, or what is left
 * @param finished whether this is the task's last report
 */
public record Progress(String task, double seconds, double share, String detail, boolean finished) {
  private static volatile Supplier<Consumer<Progress>> displays = () -> progress -> {};

  /**
   * Sets where progress goes: each task takes one display from the supplier and sends it all its
   * reports. Notebooks and the command line set this; in a program of your own it goes nowhere.
   */
  public static void showWith(Supplier<Consumer<Progress>> supplier) {
    displays = supplier;
  }

  /** Returns a display for one task. */
  public static Consumer<Progress> newDisplay() {
    return displays.get();
  }

  @Override
  public String toString() {
    return Words.oneLine(task + ": " + detail)
        + " ("
        + Math.round(100 * share)
        + "%, "
        + Words.number(seconds, 1)
        + " s)";
  }
}
