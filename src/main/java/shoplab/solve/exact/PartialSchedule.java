package shoplab.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import shoplab.model.Alternative;
import shoplab.model.Criterion;
import shoplab.model.Job;
import shoplab.model.Objective;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.Slot;

/**
 * A schedule under construction that can take its last step back, and bound all its completions.
 */
final class PartialSchedule {
  /** An operation appended on a machine, with what it takes to undo that. */
  record Step(Operation operation, Alternative way, long jobWasFree, long machineWasFree) {
    long start() {
      return Math.max(jobWasFree, machineWasFree);
    }

    long end() {
      return start() + way.ticks();
    }
  }

  private final Shop shop;
  private final Objective objective;
  private final boolean open;
  private final boolean[] done;
  private final long[] starts;
  private final int[] machines;
  private final long[] jobFree;
  private final long[] machineFree;
  private int placed;

  PartialSchedule(Shop shop, Objective objective) {
    this.shop = shop;
    this.objective = objective;
    open = shop.routing() == Routing.OPEN;
    done = new boolean[shop.operations().size()];
    starts = new long[done.length];
    machines = new int[done.length];
    jobFree = shop.jobs().stream().mapToLong(job -> shop.ticks(job.release())).toArray();
    machineFree = new long[shop.machines().size()];
  }

  boolean isComplete() {
    return placed == done.length;
  }

  Schedule schedule() {
    return Schedule.of(shop, starts, machines);
  }

  Slot slot(Step step) {
    return new Slot(
        step.operation(), step.way().machine(), shop.time(step.start()), shop.time(step.end()));
  }

  void push(Step step) {
    int i = step.operation().index();
    starts[i] = step.start();
    machines[i] = step.way().machine().index();
    set(step, true, step.end(), step.end());
  }

  void pop(Step step) {
    set(step, false, step.jobWasFree(), step.machineWasFree());
  }

  /**
   * Giffler and Thompson's choices: the step that can end first, and those that would take its
   * machine or its job before then. Some best schedule goes on with one of them.
   */
  List<Step> conflictSet() {
    List<Step> steps = new ArrayList<>();
    for (Operation operation : shop.operations()) {
      if (!done[operation.index()]
          && (open || operation.number() == 1 || done[operation.index() - 1])) {
        operation
            .alternatives()
            .forEach(
                way ->
                    steps.add(
                        new Step(
                            operation,
                            way,
                            jobFree[operation.job().index()],
                            machineFree[way.machine().index()])));
      }
    }
    Step first = Collections.min(steps, Comparator.comparingLong(Step::end));
    steps.removeIf(
        step ->
            !step.equals(first)
                && (step.start() >= first.end()
                    || !(step.way().machine().equals(first.way().machine())
                        || step.operation().job().equals(first.operation().job()))));
    return steps;
  }

  /**
   * Each job goes on without meeting another; for the makespan, each machine must also do all its
   * work.
   */
  double bound() {
    long[] completions = new long[jobFree.length];
    long[] ends = new long[done.length];
    for (Job job : shop.jobs()) {
      long time = jobFree[job.index()];
      long latest = time;
      for (Operation operation : job.operations()) {
        if (!done[operation.index()]) {
          ends[operation.index()] = earliestEnd(operation, open ? jobFree[job.index()] : time);
          time = open ? time + operation.ticks() : ends[operation.index()];
          latest = Math.max(latest, ends[operation.index()]);
        }
      }
      completions[job.index()] = Math.max(time, latest);
    }
    double byJobs = objective.value(shop, completions);
    return objective == Criterion.MAKESPAN
        ? Math.max(byJobs, shop.time(busiestMachine(ends)))
        : byJobs;
  }

  private long earliestEnd(Operation operation, long ready) {
    long end = Long.MAX_VALUE;
    for (Alternative way : operation.alternatives()) {
      end = Math.min(end, Math.max(ready, machineFree[way.machine().index()]) + way.ticks());
    }
    return end;
  }

  /** The least head, plus the work that is left, plus the least tail, on the worst machine. */
  private long busiestMachine(long[] ends) {
    long[] head = new long[machineFree.length];
    long[] work = new long[head.length];
    long[] tail = new long[head.length];
    Arrays.fill(head, Long.MAX_VALUE);
    Arrays.fill(tail, Long.MAX_VALUE);
    for (Job job : shop.jobs()) {
      long after = shop.ticks(job.work());
      for (Operation operation : job.operations()) {
        after -= operation.ticks();
        if (!done[operation.index()] && operation.alternatives().size() == 1) {
          int machine = operation.machine().index();
          head[machine] = Math.min(head[machine], ends[operation.index()] - operation.ticks());
          work[machine] += operation.ticks();
          tail[machine] = Math.min(tail[machine], open ? 0 : after);
        }
      }
    }
    return IntStream.range(0, head.length)
        .filter(m -> work[m] > 0)
        .mapToLong(m -> head[m] + work[m] + tail[m])
        .max()
        .orElse(0);
  }

  private void set(Step step, boolean isDone, long jobTime, long machineTime) {
    done[step.operation().index()] = isDone;
    jobFree[step.operation().job().index()] = jobTime;
    machineFree[step.way().machine().index()] = machineTime;
    placed += isDone ? 1 : -1;
  }
}
