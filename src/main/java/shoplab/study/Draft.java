package shoplab.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.Setting;
import shoplab.solve.Solver;

/** What a user has said of a study so far. {@link Study} changes only fresh copies of it. */
final class Draft {
  final String name;
  final List<Shop> shops = new ArrayList<>();
  final List<Entrant> entrants = new ArrayList<>();
  final Map<String, List<?>> grid = new LinkedHashMap<>();
  final Map<String, String> limits = new LinkedHashMap<>();
  List<Long> seeds = List.of();
  Optional<Objective> objective = Optional.empty();
  boolean stopAtBestKnown;
  int cores = Runtime.getRuntime().availableProcessors();

  /** A solver, with the user's label for it or an empty one. */
  record Entrant(String label, Solver solver) {}

  private record Point(Solver solver, Map<String, String> varied) {}

  Draft(String name) {
    this.name = name;
  }

  Draft copy() {
    Draft copy = new Draft(name);
    copy.shops.addAll(shops);
    copy.entrants.addAll(entrants);
    copy.grid.putAll(grid);
    copy.limits.putAll(limits);
    copy.seeds = seeds;
    copy.objective = objective;
    copy.stopAtBestKnown = stopAtBestKnown;
    copy.cores = cores;
    return copy;
  }

  /** Spells out the grid, and refuses anything that could not run. */
  Experiment expand() {
    List<Solver> given = entrants.stream().map(Entrant::solver).toList();
    Objective judge = objective.orElseGet(() -> Lineup.objective(given));
    List<Solver> bases =
        given.stream().map(solver -> Lineup.set(solver, "objective", judge)).toList();
    Lineup.check(shops, bases, judge);
    requireSensible(bases, judge);
    List<String> automatic = Lineup.labels(bases);
    List<String> labels =
        Labels.distinct(
            IntStream.range(0, bases.size())
                .mapToObj(
                    i -> entrants.get(i).label.isEmpty() ? automatic.get(i) : entrants.get(i).label)
                .toList(),
            List.of());
    List<Solver> solvers = new ArrayList<>();
    List<Variant> variants = new ArrayList<>();
    for (int i = 0; i < bases.size(); i++) {
      for (Point point : points(withLimits(bases.get(i)))) {
        solvers.add(point.solver);
        // Varying a rule or a scheme makes another solver, which must not keep the old name.
        boolean renamed =
            entrants.get(i).label.isEmpty() && !point.solver.name().equals(bases.get(i).name());
        variants.add(
            Variant.of(
                renamed ? point.solver.name() : labels.get(i), point.solver, point.varied, seeds));
      }
    }
    Lineup.check(shops, solvers, judge);
    return new Experiment(new Design(name, judge, shops, variants, stopAtBestKnown), solvers);
  }

  /** Returns the grid's values as the text that their settings read back. */
  Map<String, List<String>> printedGrid() {
    List<Variant> variants = expand().design().variants();
    Map<String, List<String>> printed = new LinkedHashMap<>();
    for (String setting : grid.keySet()) {
      printed.put(
          setting,
          variants.stream()
              .flatMap(variant -> variant.varied().entrySet().stream())
              .filter(entry -> Words.key(entry.getKey()).equals(Words.key(setting)))
              .map(Map.Entry::getValue)
              .distinct()
              .toList());
    }
    return printed;
  }

  private void requireSensible(List<Solver> bases, Objective judge) {
    for (String setting : grid.keySet()) {
      if (bases.stream().allMatch(solver -> spelling(solver, setting).isEmpty())) {
        List<String> known =
            bases.stream().flatMap(solver -> solver.settingNames().stream()).distinct().toList();
        throw new InputException(Words.unknown("setting", setting, known));
      }
    }
    if (stopAtBestKnown && judge != Criterion.MAKESPAN) {
      throw new InputException(
          "Best-known values are makespans, so a study of " + judge + " cannot stop at them.");
    }
    double runs = 0;
    for (Solver solver : bases) {
      double each = solver.settingNames().contains("seed") ? Math.max(1, seeds.size()) : 1;
      for (Map.Entry<String, List<?>> axis : grid.entrySet()) {
        each *= spelling(solver, axis.getKey()).isPresent() ? axis.getValue().size() : 1;
      }
      runs += each * shops.size();
    }
    if (runs > Design.MOST_RUNS) {
      throw new InputException(
          "The study has "
              + Words.number(runs)
              + " runs, and the most is "
              + Design.MOST_RUNS
              + ". Split it.");
    }
  }

  private Solver withLimits(Solver solver) {
    Map<String, String> missing = new LinkedHashMap<>(limits);
    missing.putIfAbsent("threads", "1");
    missing.keySet().removeAll(solver.settings().keySet());
    Solver limited = solver;
    for (Map.Entry<String, String> limit : missing.entrySet()) {
      limited = Lineup.set(limited, limit.getKey(), limit.getValue());
    }
    return limited;
  }

  private List<Point> points(Solver base) {
    List<Point> points = List.of(new Point(base, Map.of()));
    for (Map.Entry<String, List<?>> axis : grid.entrySet()) {
      Optional<String> setting = spelling(base, axis.getKey());
      if (setting.isPresent()) {
        points =
            points.stream()
                .flatMap(point -> along(point, setting.get(), axis.getValue()).stream())
                .toList();
      }
    }
    return points;
  }

  private static List<Point> along(Point from, String setting, List<?> values) {
    List<Point> points = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Object value : values) {
      Solver solver = from.solver.with(setting, value);
      String text = solver.settings().getOrDefault(setting, value.toString());
      if (text.equals(Setting.CUSTOM)) {
        text += " #" + (points.size() + 1);
      }
      if (!seen.add(text)) {
        throw new InputException(
            "The setting " + setting + " has the value " + Words.quote(text) + " twice.");
      }
      Map<String, String> varied = new LinkedHashMap<>(from.varied);
      varied.put(setting, text);
      points.add(new Point(solver, varied));
    }
    return points;
  }

  private static Optional<String> spelling(Solver solver, String setting) {
    return solver.settingNames().stream()
        .filter(known -> Words.key(known).equals(Words.key(setting)))
        .findFirst();
  }
}
