package shoplab.solve.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import shoplab.model.Objective;
import shoplab.model.Shop;
import shoplab.solve.Run;
import shoplab.solve.Search;
import shoplab.solve.Setting;
import shoplab.solve.Settings;
import shoplab.solve.local.internal.Crew;

/**
 * A genetic algorithm whose every child is improved by tabu search: the strongest method here for
 * the makespan of a job shop, a general flow shop, a flexible or an open shop.
 *
 * <pre>{@code
 * memetic().timeLimit(5).solve(instance("ta01"))
 * memetic().iterations(2_000_000).seed(7).solve(shop)    // the same schedule on every computer
 * }</pre>
 *
 * <p>It begins with plain tabu search, which is all that an easy or a huge shop needs. Once that
 * stalls, it breeds: a child lies halfway between two parents, and the survivors must keep a
 * distance that shrinks to nothing as the budget runs out. An iteration is one tabu move.
 */
public final class Memetic extends Search<Memetic> {
  private static final Setting<Long> POPULATION = Setting.whole("population", 2, 1000);
  private static final int PATIENCE_PER_OPERATION = 20;
  private static final int POP = 16;
  private static final int GENS = 60;
  private static final double APART = 0.3;

  private Memetic(Settings values) {
    super("memetic", values, Memetic::new);
  }

  /** Returns the memetic algorithm with its default settings. */
  public static Memetic create() {
    return new Memetic(Settings.common().without(POPULATION));
  }

  /** Sets how many schedules survive each generation. The default grows with the budget. */
  public Memetic population(int size) {
    return set(POPULATION, (long) size);
  }

  @Override
  protected Optional<String> cannotHonour(Shop shop, Objective objective) {
    return Problem.objection(name(), shop, objective);
  }

  @Override
  protected void search(Run run) {
    try (Crew crew = new Crew(run)) {
      SplittableRandom random = new SplittableRandom(run.seed());
      Walks walks = new Walks(run, crew, random);
      while (!run.shouldStop()
          && !walks.haveStalled((long) PATIENCE_PER_OPERATION * walks.problem.size)) {
        walks.advance();
      }
      if (!run.shouldStop()) {
        evolve(run, crew, walks, random);
      }
    }
  }

  private void evolve(Run run, Crew crew, Walks walks, SplittableRandom random) {
    Problem problem = walks.problem;
    double budget = crew.iterationsLeft(walks.movesPerSecond());
    int size = values().find(POPULATION).map(Long::intValue).orElse(POP);
    long moves = (long) Math.max(100, budget / size / GENS);
    Function<Function<SplittableRandom, Plan>, List<Found>> brood =
        parent -> {
          List<LongFunction<Found>> tasks = new ArrayList<>();
          for (int k = 0; k < size; k++) {
            SplittableRandom own = random.split();
            tasks.add(
                share ->
                    new TabuWalk(problem, parent.apply(own), own)
                        .advance(share, walks.goal, crew::shouldStop));
          }
          return crew.round(tasks, moves);
        };
    Population population = new Population(brood.apply(own -> Relinking.randomPlan(problem, own)));
    double spread = APART * population.spread();
    population.admit(List.of(walks.best()), spread);
    while (!run.shouldStop()) {
      List<Found> children =
          brood.apply(
              own -> {
                List<Plan> parents = population.parents(own);
                return Relinking.between(problem, parents.get(0), parents.get(1), 0.5, own);
              });
      population.admit(children, spread * (1 - run.budgetUsed()));
    }
  }
}
