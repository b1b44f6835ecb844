package shoplab.model;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shoplab.model.internal.TextTable;
import shoplab.model.internal.Words;

/**
 * An immutable list of records that shows itself as a table, with a column for each component.
 *
 * <pre>{@code
 * schedule.machineLog()                    // a table in a notebook, aligned text in JShell
 * schedule.machineLog().get(0).waiting()   // and still a typed list
 * }</pre>
 *
 * @param <R> the record type of a row
 */
public final class Listing<R extends Record> extends AbstractList<R> implements RandomAccess {
  private final String title;
  private final List<Method> accessors;
  private final List<R> rows;

  private Listing(String title, Class<R> type, List<R> rows) {
    this.title = title;
    this.accessors =
        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    accessors.forEach(Method::trySetAccessible);
    this.rows = List.copyOf(rows);
  }

  /** Lists rows of a record type under a title. */
  public static <R extends Record> Listing<R> of(String title, Class<R> type, List<R> rows) {
    return new Listing<>(title, type, rows);
  }

  /** Returns what the rows are. */
  public String title() {
    return title;
  }

  /** Returns the column headings. */
  public List<String> columns() {
    return accessors.stream().map(accessor -> Words.plain(accessor.getName())).toList();
  }

  /** Returns the cells of a row, counted from 0. Each is a number or a string; NaN is a blank. */
  public List<Object> cells(int row) {
    return accessors.stream().map(accessor -> cell(value(accessor, get(row)))).toList();
  }

  @Override
  public R get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public String toString() {
    String heading = Words.oneLine(title);
    return isEmpty()
        ? heading + ": none"
        : heading + "\n" + TextTable.of(columns(), size(), this::cells);
  }

  private static @Nullable Object value(Method accessor, Record row) {
    try {
      return accessor.invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A listing cannot read " + row.getClass(), e);
    }
  }

  private static Object cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number) {
      return value;
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (value instanceof Optional<?> maybe) {
      return maybe.map(Listing::cell).orElse("");
    }
    if (value instanceof OptionalDouble maybe) {
      return maybe.orElse(Double.NaN);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
    return value.toString();
  }
}
