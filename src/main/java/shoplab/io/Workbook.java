package shoplab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shoplab.io.Source.Item;
import shoplab.model.InputException;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/** Tells what each sheet of a file holds, and which sheets make a shop together. */
final class Workbook {
  private static final Pattern TIMES = Pattern.compile("(?i)time|duration|zeit|\\bpt\\b");
  private static final Pattern ROUTES =
      Pattern.compile("(?i)rout|sequence|machines?\\b|\\border\\b|process plan|folge");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)(processing )?(times?|durations?):?|(machines?|routes?|routing)( sequences?| order)?:?");

  private final Source source;
  private final List<Item<Shop>> shops = new ArrayList<>();
  private final List<Grid> matrices = new ArrayList<>();
  private final List<Sheet> detailSheets = new ArrayList<>();
  private final JobDetails details = new JobDetails(detailSheets);
  private final int sheets;
  private boolean holdsSchedule;

  private Workbook(List<Grid> grids, Source source) {
    this.source = source;
    this.sheets = grids.size();
    grids.forEach(this::sort);
  }

  static List<Item<Shop>> shops(List<Grid> grids, Source source) {
    return new Workbook(grids.stream().filter(grid -> grid.height() > 0).toList(), source).shops();
  }

  private List<Item<Shop>> shops() {
    if (holdsSchedule && shops.isEmpty()) {
      throw new InputException(
          "it holds a schedule, with starts and ends, not a shop. Read it together with its shop, or check it against that.");
    }
    pairMatrices();
    for (Grid grid : matrices) {
      if (sheets == 1 || isMostlyNumbers(grid)) {
        add(grid, name -> numbersOnly(grid, name));
      } else {
        source.note("the sheet " + Words.quote(grid.name()) + " holds no shop, and was not used.");
      }
    }
    if (shops.isEmpty()) {
      detailSheets.forEach(sheet -> sheet.require(Role.TIME));
      throw new InputException(
          "it holds no shop. Give a sheet the headings job, operation, machine and time.");
    }
    return shops;
  }

  private void sort(Grid grid) {
    Sheet sheet = Sheet.of(grid);
    Optional<PairSheet> pairs = PairSheet.find(grid);
    Optional<RouteSheet> routes = RouteSheet.find(sheet);
    if (pairs.isPresent()) {
      add(grid, name -> pairs.get().shop(name, details));
    } else if (sheet.has(Role.START)
        && sheet.has(Role.END)
        && (sheet.has(Role.JOB) || sheet.has(Role.OPERATION))) {
      holdsSchedule = true;
    } else if (routes.isPresent()) {
      add(grid, name -> routes.get().shop(name, details));
    } else if (ChoiceSheet.fits(sheet)) {
      add(grid, name -> new ChoiceSheet(sheet).shop(name, details));
    } else if (listsOperations(sheet)) {
      add(grid, name -> new OperationSheet(sheet).shop(name, details));
    } else if (sheets > 1 && listsDetails(sheet)) {
      detailSheets.add(sheet);
    } else {
      Sheet across = Sheet.under(MatrixSheet.withoutTitles(grid).turned(), 0);
      if (across.has(Role.JOB)
          && across.has(Role.TIME)
          && listsOperations(across)
          && blocks(grid).size() == 1) {
        add(grid, name -> new OperationSheet(across).shop(name, details));
      } else {
        matrices.addAll(blocks(grid));
      }
    }
  }

  private static boolean listsOperations(Sheet sheet) {
    long roles =
        Stream.of(Role.JOB, Role.OPERATION, Role.MACHINE, Role.TIME).filter(sheet::has).count();
    if (roles >= 3) {
      return true;
    }
    if (!sheet.has(Role.TIME)) {
      return roles == 2
          && sheet.has(Role.MACHINE)
          && sheet.heading(sheet.column(Role.MACHINE)).length() > 2;
    }
    // In "Job, P, Q, R" the letters are machines; in "Job, p, d, w" they are not.
    boolean plainTime =
        sheet.heading(sheet.column(Role.TIME)).length() > 1
            && (roles == 2 || sheet.column(Role.TIME) > 0);
    return (roles == 2 || Role.DETAILS.stream().anyMatch(sheet::has))
        && (plainTime
            || sheet.grid().filled(sheet.header()).stream()
                .allMatch(heading -> Role.of(heading).isPresent()));
  }

  private static boolean listsDetails(Sheet sheet) {
    Grid grid = sheet.grid();
    boolean otherNumbers =
        IntStream.range(1, grid.width())
            .anyMatch(
                c ->
                    Role.of(sheet.heading(c)).isEmpty()
                        && Numbers.isNumber(grid.text(grid.height() - 1, c)));
    return Role.DETAILS.stream().anyMatch(sheet::has)
        && (!otherNumbers || grid.name().matches("(?i).*(due|weight|release|detail).*"));
  }

  /** Splits a sheet that has a block headed "Times" and another headed "Machines". */
  private static List<Grid> blocks(Grid grid) {
    int[] titles =
        IntStream.range(0, grid.height())
            .filter(
                r -> grid.filled(r).size() == 1 && BLOCK.matcher(grid.filled(r).get(0)).matches())
            .limit(3)
            .toArray();
    return titles.length == 2 && titles[1] > titles[0] + 1 && titles[1] < grid.height() - 1
        ? List.of(grid.slice(titles[0], titles[1]), grid.slice(titles[1], grid.height()))
        : List.of(grid);
  }

  private void pairMatrices() {
    List<Grid> routes =
        matrices.stream().filter(grid -> !isNamed(grid, TIMES) && isNamed(grid, ROUTES)).toList();
    if (routes.size() != 1) {
      routes =
          matrices.stream()
              .filter(grid -> !isNamed(grid, TIMES) && RouteMatrix.looksLikeOne(grid))
              .toList();
    }
    List<Grid> times = new ArrayList<>(matrices);
    times.removeAll(routes);
    times.removeIf(grid -> !isMostlyNumbers(grid));
    if (times.size() > 1) {
      times.removeIf(grid -> !isNamed(grid, TIMES));
    }
    if (routes.size() == 1 && times.size() == 1) {
      Grid route = routes.get(0);
      Grid time = times.get(0);
      if (!isNamed(route, ROUTES)) {
        source.note(
            "took the sheet "
                + Words.quote(time.name())
                + " for times, and "
                + Words.quote(route.name())
                + " for routes. If that is wrong, name them Times and Routes.");
      }
      matrices.removeAll(List.of(route, time));
      add(time, name -> MatrixSheet.of(time).shop(name, route, details));
    }
  }

  private boolean isNamed(Grid grid, Pattern words) {
    return words.matcher((sheets > 1 ? grid.name() + " " : "") + grid.filled(0).get(0)).find();
  }

  private static boolean isMostlyNumbers(Grid grid) {
    List<String> cells =
        IntStream.range(Math.max(0, grid.height() - 20), grid.height())
            .boxed()
            .flatMap(r -> grid.filled(r).stream())
            .toList();
    return 3 * cells.stream().filter(Numbers::isNumber).count() > cells.size();
  }

  /** A matrix; or the lines of a text file, pasted into cells under their line of sizes. */
  private Shop numbersOnly(Grid grid, String name) {
    List<Row> lines =
        grid.lines().stream().dropWhile(row -> row.size() == 1 && !row.isNumbers()).toList();
    boolean sized =
        lines.size() > 1
            && lines.stream().allMatch(Row::isNumbers)
            && lines.get(0).size() <= 3
            && !grid.text(grid.height() - lines.size(), 0).isEmpty()
            && !grid.text(grid.height() - lines.size(), 1).isEmpty()
            && lines.get(1).size() > lines.get(0).size()
            && Stream.of(0, 1)
                .anyMatch(k -> Numbers.digits(lines.get(0).get(k)) == lines.size() - 1);
    return sized && !source.chose("bare")
        ? new TextLayouts(lines, new Remarks(), source, true).read().named(name)
        : MatrixSheet.of(grid).shop(name, details);
  }

  private void add(Grid grid, Function<String, Shop> reader) {
    String name = grid.name().isEmpty() ? source.name() : grid.name();
    shops.add(new Item<>(name, () -> reader.apply(shops.size() == 1 ? source.name() : name)));
  }
}
