package shoplab.solve.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shoplab.model.Objective;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;

/** Chooses start times for fixed machine orders when finishing early has a cost. */
public final class Timing {
  private Timing() {}

  /**
   * Returns the schedule itself for a regular objective. Otherwise it also tries two ways to hold
   * early jobs back, and returns the best of the three. This is a heuristic, not the best timing.
   */
  public static Schedule forObjective(Schedule schedule, Objective objective) {
    if (objective.isRegular()) {
      return schedule;
    }
    List<Operation> sequence = schedule.sequence();
    return Collections.min(
        List.of(schedule, heldBack(schedule, sequence), neverEarly(schedule, sequence)),
        Comparator.comparingDouble(objective::value));
  }

  /**
   * Moves operations as late as they can go while no job ends later than both now and its due date.
   */
  private static Schedule heldBack(Schedule schedule, List<Operation> sequence) {
    Shop shop = schedule.shop();
    long[] jobLimit =
        shop.jobs().stream()
            .mapToLong(job -> shop.ticks(Math.max(schedule.completion(job), job.due().orElse(0))))
            .toArray();
    long[] machineLimit = new long[shop.machines().size()];
    Arrays.fill(machineLimit, Long.MAX_VALUE);
    long[] starts = new long[sequence.size()];
    for (int k = sequence.size() - 1; k >= 0; k--) {
      Operation operation = sequence.get(k);
      int job = operation.job().index();
      int machine = schedule.machine(operation).index();
      long start = Math.min(jobLimit[job], machineLimit[machine]) - length(schedule, operation);
      starts[operation.index()] = start;
      jobLimit[job] = start;
      machineLimit[machine] = start;
    }
    return retimed(schedule, starts);
  }

  /** Lets no job end before its due date, whatever that does to the jobs behind it. */
  private static Schedule neverEarly(Schedule schedule, List<Operation> sequence) {
    Shop shop = schedule.shop();
    long[] jobFree = shop.jobs().stream().mapToLong(job -> shop.ticks(job.release())).toArray();
    int[] left = shop.jobs().stream().mapToInt(job -> job.operations().size()).toArray();
    long[] machineFree = new long[shop.machines().size()];
    long[] starts = new long[sequence.size()];
    for (Operation operation : sequence) {
      int job = operation.job().index();
      int machine = schedule.machine(operation).index();
      long start = Math.max(jobFree[job], machineFree[machine]);
      if (--left[job] == 0) {
        start =
            Math.max(
                start, shop.ticks(operation.job().due().orElse(0)) - length(schedule, operation));
      }
      starts[operation.index()] = start;
      jobFree[job] = start + length(schedule, operation);
      machineFree[machine] = jobFree[job];
    }
    return retimed(schedule, starts);
  }

  private static long length(Schedule schedule, Operation operation) {
    return schedule.endTicks(operation) - schedule.startTicks(operation);
  }

  private static Schedule retimed(Schedule schedule, long[] starts) {
    return Schedule.of(
        schedule.shop(),
        starts,
        schedule.shop().operations().stream()
            .mapToInt(operation -> schedule.machine(operation).index())
            .toArray());
  }
}
