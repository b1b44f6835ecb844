package shoplab.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays rows out as aligned plain text. */
public final class TextTable {
  private static final int MOST_ROWS = 200;

  private TextTable() {}

  /** Returns the table, with a line that counts the rows past the first 200. */
  public static String of(List<String> columns, int rows, IntFunction<List<?>> row) {
    List<List<?>> lines = new ArrayList<>();
    lines.add(columns);
    IntStream.range(0, Math.min(rows, MOST_ROWS)).mapToObj(row).forEach(lines::add);
    int[] widths = new int[columns.size()];
    boolean[] numeric = new boolean[columns.size()];
    for (List<?> line : lines) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], cell(line.get(c)).length());
        numeric[c] |= line.get(c) instanceof Number;
      }
    }
    StringJoiner text = new StringJoiner("\n");
    for (List<?> line : lines) {
      StringJoiner cells = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String cell = cell(line.get(c));
        String padding = " ".repeat(widths[c] - cell.length());
        cells.add(numeric[c] ? padding + cell : cell + padding);
      }
      text.add(cells.toString().stripTrailing());
    }
    if (rows > MOST_ROWS) {
      text.add("... and " + Words.count(rows - MOST_ROWS, "more row"));
    }
    return text.toString();
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      // A p-value may be far smaller than any time, and must not read as 0.
      return number.isNaN()
          ? ""
          : number != 0 && Math.abs(number) < 1e-6
              ? String.format(Locale.ROOT, "%.2e", number)
              : Words.number(number);
    }
    return Words.oneLine(value.toString());
  }
}
