package shoplab.view;

import java.util.ArrayList;
import java.util.List;
import shoplab.model.Slot;
import shoplab.model.internal.Words;

/** The rows of a Gantt chart in plain text, over any stretch of time. */
final class TextLanes {
  private static final int WIDTH = 72;
  private static final int MOST_ROWS = 60;

  private TextLanes() {}

  static List<String> of(Lanes lanes, List<Slot> slots, double from, double to) {
    List<String> names = lanes.names();
    List<StringBuilder> rows =
        names.stream().limit(MOST_ROWS).map(name -> new StringBuilder(".".repeat(WIDTH))).toList();
    double scale = to > from ? WIDTH / (to - from) : 0;
    for (Slot slot : slots) {
      int left = (int) Math.max(0, Math.round((slot.start() - from) * scale));
      int right = (int) Math.min(WIDTH, Math.round((slot.end() - from) * scale));
      if (right > left && lanes.row(slot) < MOST_ROWS) {
        String name = lanes.byJob() ? slot.machine().name() : slot.operation().job().name();
        String label = "|" + (name.length() < right - left ? name : "");
        rows.get(lanes.row(slot))
            .replace(left, right, label + "=".repeat(right - left - label.length()));
      }
    }
    int margin = 1 + names.stream().limit(MOST_ROWS).mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      lines.add(names.get(r) + " ".repeat(margin - names.get(r).length()) + rows.get(r));
    }
    String ends = Words.number(from) + Words.number(to);
    lines.add(
        " ".repeat(margin)
            + Words.number(from)
            + " ".repeat(Math.max(1, WIDTH - ends.length()))
            + Words.number(to));
    if (names.size() > MOST_ROWS) {
      lines.add("... and " + Words.count(names.size() - MOST_ROWS, "more row"));
    }
    return lines;
  }
}
