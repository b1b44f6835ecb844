package shoplab.solve.internal;

import shoplab.model.Alternative;
import shoplab.model.Job;
import shoplab.model.Operation;
import shoplab.model.Shop;

/**
 * A shop as flat arrays in ticks, indexed as the model indexes jobs, operations and machines. The
 * arrays are shared between threads and must never be written.
 */
public final class FlatShop {
  public final Shop shop;
  public final int jobs;
  public final int machines;
  public final int operations;

  /** Job j has the operations from first[j] up to first[j + 1]. */
  public final int[] first;

  public final long[] release;
  public final int[] job;

  /** Each operation's quickest machine, and its time there. */
  public final int[] machine;

  public final long[] time;

  /** Operation i has the alternatives from firstAlternative[i] up to firstAlternative[i + 1]. */
  public final int[] firstAlternative;

  public final int[] alternativeMachine;
  public final long[] alternativeTime;

  /** Copies a shop into arrays. */
  public FlatShop(Shop shop) {
    this.shop = shop;
    jobs = shop.jobs().size();
    machines = shop.machines().size();
    operations = shop.operations().size();
    first = new int[jobs + 1];
    release = new long[jobs];
    for (Job each : shop.jobs()) {
      first[each.index() + 1] = first[each.index()] + each.operations().size();
      release[each.index()] = shop.ticks(each.release());
    }
    job = new int[operations];
    machine = new int[operations];
    time = new long[operations];
    firstAlternative = new int[operations + 1];
    int count =
        shop.operations().stream().mapToInt(operation -> operation.alternatives().size()).sum();
    alternativeMachine = new int[count];
    alternativeTime = new long[count];
    int a = 0;
    for (Operation operation : shop.operations()) {
      int i = operation.index();
      job[i] = operation.job().index();
      machine[i] = operation.machine().index();
      time[i] = operation.ticks();
      for (Alternative alternative : operation.alternatives()) {
        alternativeMachine[a] = alternative.machine().index();
        alternativeTime[a++] = alternative.ticks();
      }
      firstAlternative[i + 1] = a;
    }
  }
}
