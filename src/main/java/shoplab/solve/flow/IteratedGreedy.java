package shoplab.solve.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import shoplab.model.Job;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.solve.Run;
import shoplab.solve.Search;
import shoplab.solve.Settings;
import shoplab.solve.local.internal.Crew;

/**
 * Iterated greedy search, after Ruiz and Stützle: the strongest method here for the makespan of a
 * permutation flow shop.
 *
 * <pre>{@code
 * iteratedGreedy().timeLimit(1).solve(instance("ta051"))
 * }</pre>
 *
 * <p>It starts from {@link Neh}'s order. An iteration takes a few jobs out, puts each back in its
 * best place, and moves single jobs while that gains; a slightly worse order is sometimes kept. All
 * machines take the jobs in one order, in a general flow shop too.
 */
public final class IteratedGreedy extends Search<IteratedGreedy> {
  /** Jobs squared times stages, summed over a leg's iterations: a few tenths of a second. */
  private static final double LEG_WORK = 4e7;

  private IteratedGreedy(Settings values) {
    super("greedy", values, IteratedGreedy::new);
  }

  /** Returns iterated greedy search with its default settings. */
  public static IteratedGreedy create() {
    return new IteratedGreedy(Settings.common());
  }

  @Override
  protected Optional<String> cannotHonour(Shop shop, Objective objective) {
    return Line.objection(name(), shop, objective);
  }

  @Override
  protected void search(Run run) {
    Line line = new Line(run.shop());
    int goal = line.grain.goal(run::isGoodEnough);
    int[] start =
        run.start()
            .map(given -> given.jobOrder().stream().mapToInt(Job::index).toArray())
            .orElseGet(() -> Neh.order(line, run::isCutShort));
    run.offer(line.schedule(start));
    try (Crew crew = new Crew(run)) {
      SplittableRandom random = new SplittableRandom(run.seed());
      List<LongFunction<GreedyWalk.Found>> legs = new ArrayList<>();
      while (legs.size() < crew.walks() && !run.shouldStop()) {
        GreedyWalk walk = new GreedyWalk(line, start, random.split(), crew::shouldStop);
        legs.add(iterations -> walk.advance(iterations, goal));
      }
      while (!run.shouldStop()) {
        crew.round(legs, crew.leg(LEG_WORK / line.jobs / line.flat.operations));
      }
    }
  }
}
