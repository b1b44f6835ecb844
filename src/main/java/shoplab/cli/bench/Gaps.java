package shoplab.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import shoplab.io.Catalogue;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.Solver;
import shoplab.solve.Status;

/** Runs a solver over instances, and prints how far each result is from the best known. */
final class Gaps {
  private Gaps() {}

  /** Gives every instance ten seconds. */
  static void measure(Bench bench, Solver solver, List<Shop> shops) {
    measure(bench, solver, shops, shop -> 10);
  }

  static void measure(
      Bench bench, Solver solver, List<Shop> shops, ToDoubleFunction<Shop> seconds) {
    List<Bench.Timed> runs = new ArrayList<>();
    for (Shop shop : shops.stream().filter(bench::wants).toList()) {
      if (runs.isEmpty()) {
        bench.row(
            solver.name(), "makespan", "best known", "gap %", "status", "seconds", "iterations");
      }
      Bench.Timed run = bench.solve(solver, shop, seconds.applyAsDouble(shop));
      Result result = run.result();
      bench.row(
          shop.name(),
          result.makespan(),
          reference(result),
          gap(run),
          result.status(),
          run.seconds(),
          result.iterations());
      runs.add(run);
    }
    if (!runs.isEmpty()) {
      bench.say(
          "%s: mean gap %.3f%%; %d of %d at best known, %d proved; longest %.2f s, at most %.3f s over its limit",
          solver.name(),
          runs.stream().mapToDouble(Gaps::gap).average().orElseThrow(),
          runs.stream().filter(run -> gap(run) <= 0).count(),
          runs.size(),
          runs.stream().filter(run -> run.result().status() == Status.OPTIMAL).count(),
          runs.stream().mapToDouble(Bench.Timed::seconds).max().orElseThrow(),
          runs.stream().mapToDouble(Bench.Timed::overshoot).max().orElseThrow());
    }
  }

  private static double gap(Bench.Timed run) {
    return run.result().gap(reference(run.result()));
  }

  /** The best-known makespan; for an instance that has none, the result's own lower bound. */
  private static double reference(Result result) {
    return Catalogue.known(result.shop().name(), result.shop().routing())
        .map(Catalogue.Known::bestKnown)
        .orElse(result.lowerBound());
  }
}
