package shoplab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shoplab.io.Source.Item;
import shoplab.io.internal.AtomicFiles;
import shoplab.io.internal.Extension;
import shoplab.io.internal.Json;
import shoplab.io.internal.ShopJson;
import shoplab.model.InputException;
import shoplab.model.Routing;
import shoplab.model.Shop;
import tech.tablesaw.api.Table;

/**
 * Reads shops from the files that people have, and writes them.
 *
 * <pre>{@code
 * ShopFiles.read("orders.xlsx")              // the layout is told from the content
 * ShopFiles.read("jobshop1.txt#ft10")        // one of many, by name or number
 * ShopFiles.read("times.csv#open,rows=machines")
 * ShopFiles.write(shop, Path.of("shop.csv"))
 * }</pre>
 *
 * <p>Where a file can be read in two ways, a note on standard error says which was taken, and what
 * to put after a {@code #} for the other. Any fault in a file is an {@link InputException}.
 */
public final class ShopFiles {
  private ShopFiles() {}

  /** Reads a shop. Of many in one file it takes the one named after a {@code #}, or the first. */
  public static Shop read(String file) {
    Source source = Source.of(file);
    return source.read(() -> one(Content.of(source)));
  }

  /** Reads a shop, as {@link #read(String)} does. */
  public static Shop read(Path file) {
    return read(file.toString());
  }

  /** Reads all the shops in a file. */
  public static List<Shop> readAll(String file) {
    Source source = Source.of(file);
    return source.read(
        () ->
            source.all(shops(Content.of(source)), "shop").stream()
                .map(shop -> routed(shop, source))
                .toList());
  }

  /** Reads all the shops in a file. */
  public static List<Shop> readAll(Path file) {
    return readAll(file.toString());
  }

  /** Reads a shop from a table in any layout that a sheet may have. */
  public static Shop from(Table table) {
    Rows rows = TablesawRows.of(table);
    Source source = new Source(Path.of("table"), "");
    List<Row> cells = new ArrayList<>();
    CellPool pool = new CellPool();
    for (int r = 0; r <= rows.size(); r++) {
      List<?> row = r == 0 ? rows.columns() : rows.row().apply(r - 1);
      cells.add(
          new Row(
              r,
              row.stream()
                  .map(
                      cell ->
                          pool.add(
                              cell instanceof Number
                                  ? Numbers.unmistakable(Rows.text(cell))
                                  : cell.toString()))
                  .toList()));
    }
    Grid grid = Grid.of("", Grid.Style.TABLE, cells, Numbers.Mark.LIKELY_POINT, source);
    return source
        .read(() -> source.one(Workbook.shops(List.of(grid), source), "shop"))
        .named(rows.title());
  }

  /**
   * Writes a shop in the format of the extension: .txt (standard), .fjs (flexible), .csv, .tsv,
   * .xlsx, .json, or .job (LEKIN, with its .mch). A format that cannot hold all of the shop refuses
   * it and names one that can. Returns the file.
   */
  public static Path write(Shop shop, Path file) {
    return switch (Extension.of(file)) {
      case "txt", "jsp", "jss" -> AtomicFiles.write(file, ShopOutput.text(shop, file, false));
      case "fjs" -> AtomicFiles.write(file, ShopOutput.text(shop, file, true));
      case "json" -> AtomicFiles.write(file, Json.text(ShopJson.tree(shop)));
      case "job", "mch" -> LekinOutput.write(shop, file);
      case "csv", "tsv", "xlsx" -> {
        Labels.requireTidy(shop, file);
        yield TableFiles.write(ShopOutput.rows(shop), file);
      }
      default ->
          throw Extension.unknown(file, "a shop", ".txt, .fjs, .csv, .tsv, .xlsx, .json or .job");
    };
  }

  private static Shop one(Content content) {
    return routed(content.source().one(shops(content), "shop"), content.source());
  }

  private static List<Item<Shop>> shops(Content content) {
    Source source = content.source();
    String name = source.name();
    return switch (content.kind()) {
      case WORKBOOK, DELIMITED -> Workbook.shops(content.grids(), source);
      case JSON -> JsonShops.shops(content.text(), source);
      case NUMBERS -> new NumberText(content.text(), source).shops();
      case TYPED -> List.of(new Item<>(name, () -> Shop.parse(content.text()).named(name)));
      case LEKIN ->
          List.of(
              new Item<>(name, () -> LekinShop.read(LekinFile.parse(content.text(), ""), source)));
    };
  }

  private static Shop routed(Shop shop, Source source) {
    return switch (source.routing().orElse(shop.routing())) {
      case GENERAL -> shop.routing() == Routing.GENERAL ? shop : shop.asGeneral();
      case PERMUTATION -> shop.asPermutation();
      case OPEN -> shop.asOpen();
    };
  }
}
