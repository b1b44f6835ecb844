package shoplab.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The files of the instances folder, as they lie in the jar. */
final class Bundle {
  private Bundle() {}

  static String text(String file) {
    try (InputStream in = Bundle.class.getResourceAsStream("/shoplab/instances/" + file)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks instances/" + file + ". Build it again.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a table, heading first. Bundled tables quote nothing, so no CSV library loads. */
  static List<String[]> table(String file) {
    List<String[]> rows = new ArrayList<>();
    for (String line : text(file).split("\n", -1)) {
      if (!line.isBlank()) {
        rows.add(line.strip().split(",", -1));
      }
    }
    return rows;
  }

  /** The rows of a table under its heading. */
  static List<String[]> rows(String file) {
    List<String[]> table = table(file);
    return table.subList(1, table.size());
  }

  static OptionalDouble number(String cell) {
    return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
  }
}
