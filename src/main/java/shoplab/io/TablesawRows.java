package shoplab.io;

import java.util.Objects;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The one place that touches Tablesaw, so that reading and writing files does not load it. */
final class TablesawRows {
  private TablesawRows() {}

  static Rows of(Table table) {
    return new Rows(
        Objects.requireNonNullElse(table.name(), "table"),
        table.columnNames(),
        table.rowCount(),
        row -> table.columns().stream().map(column -> cell(column, row)).toList());
  }

  private static Object cell(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column.get(row) instanceof Number number ? number : column.getUnformattedString(row);
  }
}
