package shoplab.solve.dispatch;

import java.util.List;
import shoplab.model.Job;

/**
 * One of the schedules that a heuristic tries.
 *
 * @param pass how far the list of jobs is rotated, from 0
 * @param jobOrder the jobs, in the order of priority that their first operations get
 * @param makespan the makespan of that schedule
 * @param totalCompletion the sum of its jobs' completions
 */
public record Pass(int pass, List<Job> jobOrder, double makespan, double totalCompletion) {
  /** Makes a pass with its own copy of the order. */
  public Pass {
    jobOrder = List.copyOf(jobOrder);
  }
}
