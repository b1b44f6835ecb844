package shoplab.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shoplab.model.internal.Words;
import tech.tablesaw.api.Table;

/** The descriptive tables of a study. */
final class Summaries {
  private final StudyResults results;
  private final String objective;

  private record Ranked(Cell cell, double rank) {}

  private record Line(String group, List<Ranked> cells, long failed) {
    double mean(ToDoubleFunction<Cell> figure) {
      return Statistics.mean(cells.stream().map(Ranked::cell).mapToDouble(figure));
    }

    long sum(ToLongFunction<Cell> figure) {
      return cells.stream().map(Ranked::cell).mapToLong(figure).sum();
    }

    double rank() {
      return Statistics.mean(cells.stream().mapToDouble(Ranked::rank));
    }
  }

  Summaries(StudyResults results) {
    this.results = results;
    this.objective = results.objective().toString();
  }

  Table runs() {
    Columns<StudyRun> columns =
        new Columns<>(results.runs())
            .count("run", StudyRun::number)
            .text("instance", StudyRun::instance)
            .text("solver", StudyRun::solver);
    for (String setting : results.varied()) {
      columns.setting(setting, run -> run.varied().getOrDefault(setting, ""));
    }
    return columns
        .whole("seed", StudyRun::seed)
        .number(objective, StudyRun::value)
        .number("reference", run -> run.reference().value())
        .text("reference is", run -> run.reference().kind())
        .rounded("%GAP", 4, StudyRun::gap)
        .text("stopped", run -> run.outcome().stopped())
        .whole("iterations done", StudyRun::iterations)
        .rounded("seconds", 4, StudyRun::seconds)
        .rounded("seconds to best", 4, StudyRun::secondsToBest)
        .text("error", run -> run.error().orElse(""))
        .table(title(results.status()));
  }

  /**
   * Means are over the instances that every group has a result for, so that they can be compared.
   */
  Table overall() {
    Map<String, List<StudyRun>> groups = results.groups();
    List<List<Cell>> blocks = Cell.blocks(groups, false);
    List<List<Cell>> shared =
        blocks.stream().filter(block -> block.size() == groups.size()).toList();
    Map<String, List<Ranked>> cells =
        ranked(shared).stream().collect(Collectors.groupingBy(ranked -> ranked.cell.group()));
    List<Line> lines = new ArrayList<>();
    results
        .allGroups()
        .forEach(
            (group, runs) ->
                lines.add(
                    new Line(
                        group,
                        cells.getOrDefault(group, List.of()),
                        runs.stream().filter(run -> run.error().isPresent()).count())));
    lines.sort(Comparator.comparingDouble(Line::rank));
    String scope =
        shared.size() == blocks.size()
            ? ""
            : "; over the " + Words.count(shared.size(), "instance") + " with results from all";
    boolean found =
        shared.stream()
            .anyMatch(block -> block.get(0).reference().kind() == Reference.Kind.BEST_FOUND);
    return new Columns<>(lines)
        .text("solver", Line::group)
        .count("runs", line -> line.sum(cell -> cell.runs().size()))
        .count("failed", Line::failed)
        .rounded("mean " + objective, 2, line -> line.mean(Cell::mean))
        .rounded("best %GAP", 2, line -> line.mean(Cell::bestGap))
        .rounded("mean %GAP", 2, line -> line.mean(Cell::meanGap))
        .rounded("deviation", 2, line -> line.mean(cell -> cell.deviation(StudyRun::gap)))
        .count("optimum hits", line -> line.sum(Cell::optimumHits))
        .rounded(
            "seconds to best", 3, line -> line.mean(cell -> cell.mean(StudyRun::secondsToBest)))
        .rounded("mean rank", 2, Line::rank)
        .table(
            title(
                results.status()
                    + scope
                    + (found ? "; %GAP is to the best found where no best is known" : "")));
  }

  Table byInstance() {
    return new Columns<>(ranked(Cell.blocks(results.groups(), false)))
        .text("instance", row -> row.cell.instance())
        .text("solver", row -> row.cell.group())
        .count("runs", row -> row.cell.runs().size())
        .number("best", row -> row.cell.best())
        .rounded("mean", 2, row -> row.cell.mean())
        .rounded("deviation", 2, row -> row.cell.deviation(StudyRun::value))
        .number("reference", row -> row.cell.reference().value())
        .text("reference is", row -> row.cell.reference().kind())
        .rounded("best %GAP", 2, row -> row.cell.bestGap())
        .rounded("mean %GAP", 2, row -> row.cell.meanGap())
        .count("optimum hits", row -> row.cell.optimumHits())
        .rounded("seconds to best", 3, row -> row.cell.mean(StudyRun::secondsToBest))
        .number("rank", Ranked::rank)
        .table(title(objective + " by instance"));
  }

  Table wide(String what, ToDoubleFunction<Cell> figure) {
    Map<String, List<StudyRun>> groups = results.groups();
    Columns<List<Cell>> columns =
        new Columns<>(Cell.blocks(groups, false))
            .text("instance", block -> block.get(0).instance())
            .number("reference", block -> block.get(0).reference().value())
            .text("reference is", block -> block.get(0).reference().kind());
    for (String group : groups.keySet()) {
      columns.rounded(
          group,
          6,
          block ->
              block.stream()
                  .filter(cell -> cell.group().equals(group))
                  .mapToDouble(figure)
                  .findFirst()
                  .orElse(Double.NaN));
    }
    return columns.table(title(what + " " + objective));
  }

  Table platforms() {
    Map<Platform, Long> counts =
        results.runs().stream()
            .collect(
                Collectors.groupingBy(
                    run -> run.outcome().platform(), LinkedHashMap::new, Collectors.counting()));
    return new Columns<>(List.copyOf(counts.keySet()))
        .text("shoplab", Platform::shoplab)
        .text("java", Platform::java)
        .text("system", Platform::system)
        .text("processor", Platform::processor)
        .count("cores", Platform::cores)
        .count("runs", platform -> counts.getOrDefault(platform, 0L))
        .table(title("where it ran"));
  }

  private static List<Ranked> ranked(List<List<Cell>> blocks) {
    List<Ranked> rows = new ArrayList<>();
    for (List<Cell> block : blocks) {
      double[] ranks = Cell.ranks(block);
      IntStream.range(0, ranks.length).forEach(i -> rows.add(new Ranked(block.get(i), ranks[i])));
    }
    return rows;
  }

  private String title(String what) {
    return results.name() + ": " + what;
  }
}
