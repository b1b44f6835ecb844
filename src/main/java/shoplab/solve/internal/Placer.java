package shoplab.solve.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shoplab.model.Alternative;
import shoplab.model.Job;
import shoplab.model.Operation;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;

/** Builds a schedule one operation at a time. It never moves what it has placed. */
public final class Placer {
  private final Shop shop;
  private final long[] starts;
  private final int[] machines;
  private final long[] jobFree;
  private final int[] placedOfJob;
  private final long[] machineFree;
  private final @Nullable Timeline[] timelines;

  /**
   * Starts with an empty schedule. With {@code fillGaps} an operation goes into the first gap on
   * its machine that fits, and otherwise after all the others. A permutation shop has no gaps to
   * fill.
   */
  public Placer(Shop shop, boolean fillGaps) {
    this.shop = shop;
    starts = new long[shop.operations().size()];
    Arrays.fill(starts, -1);
    machines = new int[starts.length];
    jobFree = new long[shop.jobs().size()];
    for (Job job : shop.jobs()) {
      jobFree[job.index()] = shop.ticks(job.release());
    }
    placedOfJob = new int[jobFree.length];
    machineFree = new long[shop.machines().size()];
    timelines = new Timeline[machineFree.length];
    if (fillGaps && shop.routing() != Routing.PERMUTATION) {
      Arrays.setAll(timelines, machine -> new Timeline());
    }
  }

  /** Returns when a job is ready for another operation. */
  public long jobFree(int job) {
    return jobFree[job];
  }

  /** Returns when a machine ends the last of its operations. */
  public long machineFree(int machine) {
    return machineFree[machine];
  }

  /** Returns how many of a job's operations are placed. */
  public int placed(int job) {
    return placedOfJob[job];
  }

  /** Returns whether all of a job's operations are placed. */
  public boolean isDone(int job) {
    return placedOfJob[job] == shop.jobs().get(job).operations().size();
  }

  /** Returns when an operation of a job would start if it were placed now. */
  public long start(int job, Alternative way) {
    Timeline timeline = timelines[way.machine().index()];
    return timeline == null
        ? Math.max(jobFree[job], machineFree[way.machine().index()])
        : timeline.firstFit(jobFree[job], way.ticks());
  }

  /** Places an operation on a given machine, and returns its start. */
  public long place(Operation operation, Alternative way) {
    int job = operation.job().index();
    int machine = way.machine().index();
    long start = start(job, way);
    Timeline timeline = timelines[machine];
    if (timeline != null) {
      timeline.add(start, start + way.ticks());
    }
    starts[operation.index()] = start;
    machines[operation.index()] = machine;
    jobFree[job] = start + way.ticks();
    machineFree[machine] = Math.max(machineFree[machine], jobFree[job]);
    placedOfJob[job]++;
    return start;
  }

  /** Places an operation on the machine that ends it soonest. */
  public void place(Operation operation) {
    place(operation, soonest(operation));
  }

  /** Returns a job's next operation; in an open shop, the one that can start first. */
  public Operation next(int job) {
    List<Operation> route = shop.jobs().get(job).operations();
    return shop.routing() != Routing.OPEN
        ? route.get(placedOfJob[job])
        : route.stream()
            .filter(operation -> starts[operation.index()] < 0)
            .min(Comparator.comparingLong(operation -> start(job, soonest(operation))))
            .orElseThrow();
  }

  /** Returns the schedule, once every operation is placed. */
  public Schedule schedule() {
    return Schedule.of(shop, starts, machines);
  }

  private Alternative soonest(Operation operation) {
    List<Alternative> ways = operation.alternatives();
    int job = operation.job().index();
    return ways.size() == 1
        ? ways.get(0)
        : Collections.min(ways, Comparator.comparingLong(way -> start(job, way) + way.ticks()));
  }
}
