package shoplab.study;

import java.util.List;
import java.util.OptionalDouble;
import shoplab.io.Catalogue;
import shoplab.model.Shop;
import shoplab.solve.Result;
import shoplab.solve.Solver;

/** A design with the solver of each of its variants, ready to run. */
record Experiment(Design design, List<Solver> solvers) {
  /** Makes the solvers of a stored design again. */
  static Experiment of(Design design) {
    design.requireBuiltIn();
    return new Experiment(
        design,
        design.variants().stream()
            .map(variant -> Variant.build(variant.name(), variant.settings()))
            .toList());
  }

  Result solve(Trial trial) {
    Shop shop = design.shop(trial);
    Solver solver = Lineup.set(solvers.get(trial.variant()), "quiet", true);
    if (trial.seed().isPresent()) {
      solver = solver.with("seed", trial.seed().getAsLong());
    }
    if (design.stopsAtBestKnown() && !solver.settings().containsKey("target")) {
      OptionalDouble best = Catalogue.bestKnown(shop);
      solver = best.isPresent() ? Lineup.set(solver, "target", best.getAsDouble()) : solver;
    }
    return Lineup.solve(solver, shop);
  }
}
