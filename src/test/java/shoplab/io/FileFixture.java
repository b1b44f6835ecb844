package shoplab.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import shoplab.io.internal.AtomicFiles;
import shoplab.model.Shop;

/** A scratch folder, ways to put files in it, and the notes that reading them printed. */
abstract class FileFixture {
  @TempDir Path folder;

  private final ByteArrayOutputStream notes = new ByteArrayOutputStream();
  private final PrintStream standardError = System.err;

  @BeforeEach
  void listen() {
    System.setErr(new PrintStream(notes, true, StandardCharsets.UTF_8));
  }

  @AfterEach
  void stopListening() {
    System.setErr(standardError);
  }

  /** Returns the notes since the last call. */
  String notes() {
    String text = notes.toString(StandardCharsets.UTF_8);
    notes.reset();
    return text;
  }

  /** Writes a file; a pilcrow stands for a line break. Choices after a # stay on the result. */
  String file(String name, String text) {
    return file(name, text, StandardCharsets.UTF_8);
  }

  String file(String name, String text, Charset charset) {
    AtomicFiles.write(
        folder.resolve(name.split("#", 2)[0]), text.replace('¶', '\n').getBytes(charset));
    return folder.resolve(name).toString();
  }

  Shop read(String name, String text) {
    return ShopFiles.read(file(name, text));
  }

  /** Writes a workbook from pairs of a sheet's name and its cells, with commas and pilcrows. */
  String workbook(String... sheets) throws IOException {
    return workbook(sheet -> {}, sheets);
  }

  String workbook(Consumer<Worksheet> change, String... sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0");
      for (int s = 0; s < sheets.length; s += 2) {
        Worksheet sheet = book.newWorksheet(sheets[s]);
        String[] rows = sheets[s + 1].split("¶", -1);
        for (int r = 0; r < rows.length; r++) {
          String[] cells = rows[r].split(",", -1);
          for (int c = 0; c < cells.length; c++) {
            if (cells[c].matches("[0-9.]+")) {
              sheet.value(r, c, new BigDecimal(cells[c]));
            } else if (!cells[c].isEmpty()) {
              sheet.value(r, c, cells[c]);
            }
          }
        }
        change.accept(sheet);
      }
      book.finish();
    }
    return file.toString();
  }
}
