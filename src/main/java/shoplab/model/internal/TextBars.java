package shoplab.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the rows of a Gantt chart in plain text, over any stretch of time. */
public final class TextBars {
  private static final int WIDTH = 72;
  private static final int MOST_ROWS = 60;

  /** A bar in a row, counted from 0. Its label shows if it fits. */
  public record Bar(int row, double start, double end, String label) {}

  private TextBars() {}

  /** Returns a line for each row and one for the time. The noun says what a row is. */
  public static List<String> of(
      String noun, List<String> names, Stream<Bar> bars, double from, double to) {
    List<StringBuilder> rows =
        names.stream().limit(MOST_ROWS).map(name -> new StringBuilder(".".repeat(WIDTH))).toList();
    double scale = to > from ? WIDTH / (to - from) : 0;
    bars.filter(bar -> bar.row < MOST_ROWS)
        .forEach(bar -> draw(bar, rows.get(bar.row), from, scale));
    int margin = 1 + names.stream().limit(MOST_ROWS).mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      lines.add(names.get(r) + " ".repeat(margin - names.get(r).length()) + rows.get(r));
    }
    String first = Words.number(from);
    String last = Words.number(to);
    lines.add(
        " ".repeat(margin)
            + first
            + " ".repeat(Math.max(1, WIDTH - first.length() - last.length()))
            + last);
    if (names.size() > MOST_ROWS) {
      lines.add("... and " + Words.count(names.size() - MOST_ROWS, "more " + noun));
    }
    return lines;
  }

  private static void draw(Bar bar, StringBuilder row, double from, double scale) {
    int left = (int) Math.max(0, Math.round((bar.start - from) * scale));
    int right = (int) Math.min(WIDTH, Math.round((bar.end - from) * scale));
    if (right > left) {
      String label = "|" + (bar.label.length() < right - left ? bar.label : "");
      row.replace(left, right, label + "=".repeat(right - left - label.length()));
    }
  }
}
