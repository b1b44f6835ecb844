package shoplab.solve.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import shoplab.solve.Run;
import shoplab.solve.local.internal.Crew;

/** The generations of the memetic search, sized to the budget that is left when they begin. */
final class Breeding {
  // The population, a child's moves and the generations each grow as the cube root of the budget.
  private static final double MEMBERS = 0.55;
  private static final double MOVES = 1.0;
  private static final int FEWEST_MEMBERS = 4;
  private static final int MOST_MEMBERS = 100;

  /** The least distance of survivors at first, as a share of that between the founders. */
  private static final double APART = 0.45;

  /** The share of children that have a whole job moved, which tabu search is slow to do. */
  private static final double JOB_SHIFT = 0.35;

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
    // A whole number of children for each thread leaves none idle.
    size =
        population.orElse(Math.max(1, Math.round(wanted / crew.walks())) * crew.walks()).intValue();
    moves = (long) (MOVES * scale * operations);
  }

  /** Breeds until the run stops. */
  void evolve() {

    double usedBefore = run.budgetUsed();
    Population population = new Population(brood(own -> Offspring.randomPlan(walks.problem, own)));
    double apart = APART * population.spread();
    List<Found> children = List.of(walks.best());
    while (!run.shouldStop()) {
      population.admit(children, apart * (1 - run.budgetUsed()) / (1 - usedBefore));
      children = brood(own -> child(population.parents(own), own));
    }
  }

  private Plan child(List<Plan> parents, SplittableRandom own) {
    return own.nextDouble() < JOB_SHIFT
        ? Offspring.withJobShifted(walks.problem, parents.get(0), own)
        : Offspring.between(walks.problem, parents.get(0), parents.get(1), 0.5, own);
  }

  /** Makes a generation's plans, and improves each by tabu search. */
  private List<Found> brood(Function<SplittableRandom, Plan> birth) {
    List<LongFunction<Found>> tasks = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      SplittableRandom own = random.split();
      tasks.add(
          share ->
              new TabuWalk(walks.problem, birth.apply(own), own)
                  .advance(share, walks.goal, crew::shouldStop));
    }
    return crew.round(tasks, moves);
  }
}
