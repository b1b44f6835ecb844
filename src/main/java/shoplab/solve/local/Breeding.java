package shoplab.solve.local;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import shoplab.solve.Run;
import shoplab.solve.local.internal.Crew;

/** The breeding of the memetic search, sized to the budget that is left when it begins. */
final class Breeding {
  // The population, a child's moves and the children of a member each grow as the cube root of the
  // budget.
  private static final double MEMBERS = 0.6;
  private static final double MOVES = 1.0;
  private static final int FEWEST_MEMBERS = 4;
  private static final int MOST_MEMBERS = 100;

  /** The least distance of survivors at first, as a share of that between the founders. */
  private static final double APART = 0.45;

  /** The share of children that have a whole job moved, which tabu search is slow to do. */
  private static final double JOB_SHIFT = 0.3;

  private final Run run;
  private final Crew crew;
  private final Walks walks;
  private final SplittableRandom random;
  private final int size;
  private final long moves;

  Breeding(Run run, Crew crew, Walks walks, SplittableRandom random, Optional<Long> population) {
    this.run = run;
    this.crew = crew;
    this.walks = walks;
    this.random = random;
    int operations = walks.problem.size;
    double scale =
        StrictMath.cbrt(Math.max(1, crew.iterationsLeft(walks.movesPerSecond()) / operations));
    double wanted = Math.max(FEWEST_MEMBERS, Math.min(MOST_MEMBERS, MEMBERS * scale));
    size = population.orElse(Math.round(wanted)).intValue();
    moves = (long) (MOVES * scale * operations);
  }

  /** Breeds until the run stops. */
  void evolve() {
    double usedBefore = run.budgetUsed();
    List<LongFunction<Found>> founders =
        Stream.generate(() -> task(own -> Offspring.randomPlan(walks.problem, own)))
            .limit(size)
            .toList();
    List<Found> improved = crew.round(founders, moves);
    if (run.shouldStop()) {
      return;
    }
    Population population = new Population(improved);
    double apart = APART * population.spread();
    Consumer<Found> admit =
        child -> population.admit(child, apart * (1 - run.budgetUsed()) / (1 - usedBefore));
    admit.accept(walks.best());
    crew.stream(
        () -> child(population.parents(random)),
        moves,
        Math.max(2 * crew.walks(), size / 4),
        admit);
  }

  private LongFunction<Found> child(List<Plan> parents) {
    return task(
        own ->
            own.nextDouble() < JOB_SHIFT
                ? Offspring.withJobShifted(walks.problem, parents.get(0), own)
                : Offspring.between(walks.problem, parents.get(0), parents.get(1), 0.5, own));
  }

  /** The task of making a plan and improving it by tabu search. */
  private LongFunction<Found> task(Function<SplittableRandom, Plan> birth) {
    SplittableRandom own = random.split();
    return share ->
        new TabuWalk(walks.problem, birth.apply(own), own)
            .settle(share, walks.goal, crew::shouldStop);
  }
}
