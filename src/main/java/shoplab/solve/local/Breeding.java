package shoplab.solve.local;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shoplab.solve.Run;
import shoplab.solve.local.internal.Crew;

/** The breeding of the memetic search, sized to the budget that is left when it begins. */
final class Breeding {
  // The population, a child's most moves and the children of a member each grow as the cube root of
  // the budget.
  private static final double MEMBERS = 0.6;
  private static final double MOVES = 1.0;
  private static final int FEWEST_MEMBERS = 4;
  private static final int MOST_MEMBERS = 100;

  /** The least distance of survivors at first, as a share of that between the founders. */
  private static final double APART = 0.45;

  /** The share of children that have a whole job moved, which tabu search is slow to do. */
  private static final double JOB_SHIFT = 0.3;

  /** Children report in order, so some must wait in line while a long search holds up the rest. */
  private static final int CHILDREN_PER_WALK = 4;

  private final Run run;
  private final Crew crew;
  private final Walks walks;
  private final SplittableRandom random;
  private final Race race;
  private final int size;
  private final long moves;

  Breeding(Run run, Crew crew, Walks walks, SplittableRandom random, Optional<Long> population) {
    this.run = run;
    this.crew = crew;
    this.walks = walks;
    this.random = random;
    race = new Race(walks.goal, crew::shouldStop);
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
    List<Race.Child> founders =
        crew.round(Stream.generate(this::founder).limit(size).toList(), moves);
    if (run.shouldStop()) {
      return;
    }
    Population population = new Population(founders.stream().map(Race.Child::found).toList());
    double apart = APART * population.spread();
    Consumer<Found> admit =
        child -> population.admit(child, apart * (1 - run.budgetUsed()) / (1 - usedBefore));
    admit.accept(walks.best());
    crew.stream(
        () -> child(population),
        moves,
        Math.max(CHILDREN_PER_WALK * crew.walks(), size / 4),
        child -> {
          child.noteLags();
          admit.accept(child.found());
        });
  }

  /** No lags are noted before the population stands, so a founder passes every hurdle. */
  private LongFunction<Race.Child> founder() {
    return race.child(birth(own -> Offspring.randomPlan(walks.problem, own)), false, 0);
  }

  private LongFunction<Race.Child> child(Population population) {
    List<Plan> parents = population.parents(random);
    boolean shifted = random.nextDouble() < JOB_SHIFT;
    return race.child(
        birth(
            own ->
                shifted
                    ? Offspring.withJobShifted(walks.problem, parents.get(0), own)
                    : Offspring.between(walks.problem, parents.get(0), parents.get(1), 0.5, own)),
        shifted,
        population.worst());
  }

  /** Sets aside random numbers for a walk, which a thread of the crew begins later. */
  private Supplier<TabuWalk> birth(Function<SplittableRandom, Plan> start) {
    SplittableRandom own = random.split();
    return () -> new TabuWalk(walks.problem, start.apply(own), own);
  }
}
