package shoplab.view.internal;

import java.util.List;

/**
 * What an axis shows.
 *
 * @param kind how values are placed and marked
 * @param title what it measures
 * @param names of the categories at 0, 1, 2 and so on; down the y axis, the first is on top
 * @param from the value at its left or bottom end; NaN to fit the marks
 * @param to the value at its other end; NaN to fit the marks
 */
public record Axis(Kind kind, String title, List<String> names, double from, double to) {
  /** The kinds of axis. */
  public enum Kind {
    LINEAR,
    LOG,
    CATEGORIES,
    HIDDEN
  }

  public Axis {
    names = List.copyOf(names);
  }

  public static Axis linear(String title) {
    return new Axis(Kind.LINEAR, title, List.of(), Double.NaN, Double.NaN);
  }

  /** Makes a logarithmic axis. Values at or under 0 stand at its low end. */
  public static Axis log(String title) {
    return new Axis(Kind.LOG, title, List.of(), Double.NaN, Double.NaN);
  }

  public static Axis categories(String title, List<String> names) {
    return new Axis(Kind.CATEGORIES, title, names, Double.NaN, Double.NaN);
  }

  public static Axis hidden() {
    return new Axis(Kind.HIDDEN, "", List.of(), Double.NaN, Double.NaN);
  }

  /** Fixes its ends; either may be NaN. With {@code start} above {@code end} it runs backwards. */
  public Axis range(double start, double end) {
    return new Axis(kind, title, names, start, end);
  }
}
