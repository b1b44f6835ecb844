package shoplab.solve.local;

import shoplab.model.Schedule;
import shoplab.solve.local.internal.Crew;

/**
 * The best plan of a stretch of tabu search, its makespan in the problem's units, and the moves
 * made.
 */
record Found(Problem problem, Plan plan, int makespan, long iterations) implements Crew.Finding {
  @Override
  public double value() {
    return problem.grain.time(makespan);
  }

  @Override
  public Schedule schedule() {
    return plan.schedule(problem.flat);
  }
}
