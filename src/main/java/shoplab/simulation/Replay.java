package shoplab.simulation;

import java.util.List;
import java.util.Random;
import shoplab.model.InputException;
import shoplab.model.Job;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.Slot;
import shoplab.model.internal.Words;

/**
 * Runs a schedule's orders with other times: each operation starts once its job and machine are
 * free.
 */
final class Replay {
  private final Schedule schedule;
  private final List<Slot> sequence;
  private final double[] starts;
  private final double[] times;

  Replay(Schedule schedule) {
    this.schedule = schedule;
    sequence = schedule.sequence().stream().map(schedule::slot).toList();
    starts = new double[sequence.size()];
    times = new double[sequence.size()];
  }

  /**
   * Returns the makespan of one run, and adds 1 to the count of each operation that is critical in
   * it.
   */
  double run(Distribution distribution, Random random, int[] criticalCounts) {
    Shop shop = schedule.shop();
    // Times are drawn in the shop's order, so that two schedules of a shop meet the same luck.
    for (Operation operation : shop.operations()) {
      double time = distribution.draw(operation.on(schedule.machine(operation)).time(), random);
      if (!(time >= 0 && Double.isFinite(time))) {
        throw new InputException(
            "The distribution gave "
                + operation
                + " the time "
                + Words.number(time)
                + ", but a time is 0 or more.");
      }
      times[operation.index()] = time;
    }
    double[] jobFree = shop.jobs().stream().mapToDouble(Job::release).toArray();
    double[] machineFree = new double[shop.machines().size()];
    double makespan = 0;
    for (Slot slot : sequence) {
      starts[slot.operation().index()] = pass(slot, jobFree, machineFree);
      makespan = Math.max(makespan, machineFree[slot.machine().index()]);
    }
    double[] jobTail = new double[jobFree.length];
    double[] machineTail = new double[machineFree.length];
    for (int k = sequence.size() - 1; k >= 0; k--) {
      int i = sequence.get(k).operation().index();
      double through = starts[i] + times[i] + pass(sequence.get(k), jobTail, machineTail);
      criticalCounts[i] += through >= makespan * (1 - 1e-12) ? 1 : 0;
    }
    return makespan;
  }

  /**
   * Adds an operation behind the longer of its two chains, and returns that chain's length before
   * it.
   */
  private double pass(Slot slot, double[] byJob, double[] byMachine) {
    int job = slot.operation().job().index();
    double before = Math.max(byJob[job], byMachine[slot.machine().index()]);
    byJob[job] = before + times[slot.operation().index()];
    byMachine[slot.machine().index()] = byJob[job];
    return before;
  }
}
