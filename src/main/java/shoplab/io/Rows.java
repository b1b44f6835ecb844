package shoplab.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import shoplab.model.Listing;
import shoplab.model.internal.Words;

/**
 * A table on its way to a file.
 *
 * @param row gives a row's cells, each a number or a string; NaN is a blank
 */
record Rows(String title, List<String> columns, int size, IntFunction<List<Object>> row) {
  static Rows of(String title, Listing<?> listing) {
    return new Rows(title, listing.columns(), listing.size(), listing::cells);
  }

  /** A cell in full: a number keeps all its digits, and has no exponent. */
  static String text(Object cell) {
    if (!(cell instanceof Double || cell instanceof Float)) {
      return cell.toString();
    }
    double value = ((Number) cell).doubleValue();
    if (Double.isNaN(value)) {
      return "";
    }
    return Double.isInfinite(value) || value == (long) value
        ? Words.number(value)
        : new BigDecimal(cell.toString()).stripTrailingZeros().toPlainString();
  }
}
