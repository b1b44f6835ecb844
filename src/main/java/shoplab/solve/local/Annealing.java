package shoplab.solve.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.solve.Run;
import shoplab.solve.Search;
import shoplab.solve.Settings;
import shoplab.solve.internal.FlatShop;
import shoplab.solve.local.internal.Crew;

/**
 * Simulated annealing, for any objective on any kind of shop.
 *
 * <pre>{@code
 * annealing().objective(WEIGHTED_TARDINESS).timeLimit(2).solve(instance("ft10").withDueDates(1.3))
 * }</pre>
 *
 * <p>An iteration tries one random move, most often on the critical path of a job that costs
 * something. A move for the better is always kept. One for the worse is kept by chance, less and
 * less often as the budget runs out; a small shop is heated and cooled many times.
 */
public final class Annealing extends Search<Annealing> {
  /** The share of the moves for the worse that is accepted, as a cooling begins and ends. */
  private static final double HOT = 0.12;

  private static final double COLD = 0.005;

  /** A cooling takes at most this many moves for each pair of operations. */
  private static final double COOLING = 100;

  private static final int STEPS = 100;

  private Annealing(Settings values) {
    super("annealing", values, Annealing::new);
  }

  /** Returns simulated annealing with its default settings. */
  public static Annealing create() {
    return new Annealing(Settings.common());
  }

  @Override
  protected Optional<String> cannotHonour(Shop shop, Objective objective) {
    return Optional.empty();
  }

  @Override
  protected void search(Run run) {
    FlatShop flat = new FlatShop(run.shop());
    Plan start =
        run.start()
            .map(given -> Openings.given(flat, given))
            .orElseGet(() -> Openings.best(flat, run.objective(), run::shouldStop));
    run.offer(new Timetable(flat, run.objective(), start).schedule());
    try (Crew crew = new Crew(run)) {
      SplittableRandom random = new SplittableRandom(run.seed());
      List<Chain> chains = new ArrayList<>();
      while (chains.size() < crew.walks() && !run.shouldStop()) {
        chains.add(new Chain(flat, run.objective(), start, random.split()));
      }
      while (!run.shouldStop()) {
        cool(run, crew, chains, flat.operations);
        chains.forEach(Chain::melt);
      }
    }
  }

  /** Cools the chains once: over the longest cooling, or over what is left of the budget. */
  private void cool(Run run, Crew crew, List<Chain> chains, int size) {
    double longest = COOLING * size * size;
    double perSecond = 2e8 / (size + 50);
    double leg =
        Math.min(
            perSecond / 20,
            Math.min(longest, crew.iterationsLeft(perSecond) / chains.size()) / STEPS);
    double usedBefore = run.budgetUsed();
    long before = run.iterations();
    double done = 0;
    while (done < 1 && !run.shouldStop()) {
      double acceptance = HOT * StrictMath.pow(COLD / HOT, done);
      List<LongFunction<Chain.Found>> legs = new ArrayList<>();
      chains.forEach(
          chain ->
              legs.add(
                  moves -> chain.advance(moves, acceptance, run::isGoodEnough, crew::shouldStop)));
      crew.round(legs, crew.leg(Math.max(leg, STEPS)));
      done =
          Math.max(
              (run.iterations() - before) / (longest * chains.size()),
              (run.budgetUsed() - usedBefore) / (1 - usedBefore));
    }
  }
}
