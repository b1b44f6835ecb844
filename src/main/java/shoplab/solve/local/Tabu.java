package shoplab.solve.local;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import shoplab.model.Criterion;
import shoplab.model.InputException;
import shoplab.model.Objective;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.solve.Run;
import shoplab.solve.Search;
import shoplab.solve.Settings;
import shoplab.solve.local.internal.Crew;

/**
 * Tabu search for the least makespan of a job shop, a general flow shop, a flexible or an open
 * shop.
 *
 * <pre>{@code
 * tabu().timeLimit(2).solve(instance("ft10"))
 * tabu().iterations(100_000).startFrom(schedule).solve(shop)
 * }</pre>
 *
 * <p>It always makes the most promising move on a critical path, even if that is for the worse, and
 * may not undo a recent move. When it has long found nothing better, it starts again near its best
 * schedule. An iteration is one move.
 */
public final class Tabu extends Search<Tabu> {
  private static final int PATIENCE = 50_000;

  private Tabu(Settings values) {
    super("tabu", values, Tabu::new);
  }

  /** Returns tabu search with its default settings. */
  public static Tabu create() {
    return new Tabu(Settings.common());
  }

  /**
   * Returns the schedule of least makespan that so many tabu moves from a feasible one lead to. It
   * works on the calling thread, and ends early at the shop's lower bound or when {@code stop} says
   * so.
   */
  public static Schedule improve(Schedule schedule, long moves, long seed, BooleanSupplier stop) {
    Shop shop = schedule.shop();
    Optional<String> objection =
        Problem.objection("tabu", shop, Criterion.MAKESPAN)
            .or(
                () ->
                    schedule.violations().stream()
                        .findFirst()
                        .map(first -> "The schedule to improve is not feasible: " + first + "."));
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
    Problem problem = new Problem(shop);
    int goal = problem.grain.goal(makespan -> makespan <= shop.lowerBound());
    Schedule found =
        new TabuWalk(problem, Plan.of(problem.flat, schedule), new SplittableRandom(seed))
            .advance(moves, goal, stop)
            .schedule();
    return found.makespan() <= schedule.makespan() ? found : schedule;
  }

  @Override
  protected Optional<String> cannotHonour(Shop shop, Objective objective) {
    return Problem.objection(name(), shop, objective);
  }

  @Override
  protected void search(Run run) {
    try (Crew crew = new Crew(run)) {
      Walks walks = new Walks(run, crew, new SplittableRandom(run.seed()));
      while (!run.shouldStop()) {
        walks.restartStalled(PATIENCE);
        walks.advance();
      }
    }
  }
}
