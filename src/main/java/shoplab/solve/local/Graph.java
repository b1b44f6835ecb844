package shoplab.solve.local;

import java.util.Arrays;

/**
 * The disjunctive graph of a plan, with its longest paths kept up to date as operations move.
 *
 * <p>The nodes are the operations, then an anchor for each job, then one for each machine. Each job
 * and each machine is a ring through its anchor. Between calls:
 *
 * <ul>
 *   <li>{@code order} is a topological order of the operations, and {@code place} its inverse;
 *   <li>{@code head[x]} is the longest path up to the end of x, and {@code tail[x]} the longest
 *       from its start, so both include {@code time[x]};
 *   <li>an anchor has no time and no tail, and its head is the job's release date, or 0.
 * </ul>
 */
final class Graph {
  private static final int MOVES_BETWEEN_SORTS = 64;

  final Problem problem;
  final int size;
  final int[] jobPrevious;
  final int[] jobNext;
  final int[] machinePrevious;
  final int[] machineNext;
  final int[] time;
  final int[] head;
  final int[] tail;
  final int[] order;
  final int[] choice;
  private final int[] place;
  private final int[] deferred;
  private final byte[] follows;
  private final int[] buckets;
  private int makespan;
  private int moves;

  Graph(Problem problem) {
    this.problem = problem;
    size = problem.size;
    int nodes = size + problem.flat.jobs + problem.flat.machines;
    jobPrevious = new int[nodes];
    jobNext = new int[nodes];
    machinePrevious = new int[nodes];
    machineNext = new int[nodes];
    time = new int[nodes];
    head = new int[nodes];
    tail = new int[nodes];
    place = new int[nodes];
    follows = new byte[nodes];
    order = new int[size];
    choice = new int[size];
    deferred = new int[size];
    buckets = new int[size / 2 + 1];
    System.arraycopy(problem.release, 0, head, size, problem.flat.jobs);
  }

  int makespan() {
    return makespan;
  }

  int machineAnchor(int machine) {
    return size + problem.flat.jobs + machine;
  }

  void load(Plan plan) {
    System.arraycopy(plan.sequence(), 0, order, 0, size);
    System.arraycopy(plan.choice(), 0, choice, 0, size);
    for (int anchor = size; anchor < time.length; anchor++) {
      jobPrevious[anchor] = anchor;
      jobNext[anchor] = anchor;
      machinePrevious[anchor] = anchor;
      machineNext[anchor] = anchor;
    }
    for (int k = 0; k < size; k++) {
      int x = order[k];
      place[x] = k;
      time[x] = problem.alternativeTime[choice[x]];
      int anchor = machineAnchor(problem.flat.alternativeMachine[choice[x]]);
      link(x, machinePrevious[anchor], machinePrevious, machineNext);
      link(x, jobPrevious[size + problem.flat.job[x]], jobPrevious, jobNext);
    }
    retime(0, size - 1);
  }

  Plan plan() {
    return new Plan(order.clone(), choice.clone());
  }

  /** Returns false only if x is not y and no path leads from x to y. Anchors lie on no path. */
  boolean mayReach(int x, int y) {
    return x == y
        || (x < size && y < size && head[x] <= head[y] - time[y] && tail[y] <= tail[x] - time[x]);
  }

  /** Gives an operation another of its machines, on which it comes right after a node. */
  void reassign(int x, int alternative, int after) {
    choice[x] = alternative;
    time[x] = problem.alternativeTime[alternative];
    move(x, after, false);
  }

  /** Puts an operation right after a node, in its job or on its machine. It must close no cycle. */
  void move(int x, int after, boolean inJob) {
    int[] previous = inJob ? jobPrevious : machinePrevious;
    int[] next = inJob ? jobNext : machineNext;
    int oldPrevious = previous[x];
    int oldNext = next[x];
    next[oldPrevious] = oldNext;
    previous[oldNext] = oldPrevious;
    link(x, after, previous, next);
    if (after < size && place[after] > place[x]) {
      mendOrder(place[x], place[after]);
    } else if (next[x] < size && place[next[x]] < place[x]) {
      mendOrder(place[next[x]], place[x]);
    }
    retime(
        oldNext < size ? Math.min(place[x], place[oldNext]) : place[x],
        oldPrevious < size ? Math.max(place[x], place[oldPrevious]) : place[x]);
    if (++moves % MOVES_BETWEEN_SORTS == 0) {
      sortOrder();
    }
  }

  private static void link(int x, int after, int[] previous, int[] next) {
    previous[x] = after;
    next[x] = next[after];
    previous[next[after]] = x;
    next[after] = x;
  }

  /**
   * One arc points back, from place {@code to} to place {@code from}. The operation at {@code from}
   * and all that follow from it go behind the rest of that stretch. The loop has no branch.
   */
  private void mendOrder(int from, int to) {
    int kept = from;
    int count = 1;
    deferred[0] = order[from];
    follows[order[from]] = 1;
    for (int k = from + 1; k <= to; k++) {
      int x = order[k];
      int defer = follows[jobPrevious[x]] | follows[machinePrevious[x]];
      follows[x] = (byte) defer;
      deferred[count] = x;
      order[kept] = x;
      place[x] = kept;
      count += defer;
      kept += 1 - defer;
    }
    for (int k = 0; k < count; k++) {
      int x = deferred[k];
      follows[x] = 0;
      order[kept + k] = x;
      place[x] = kept + k;
    }
  }

  /** Recomputes the heads from one place on, and the tails from another back. */
  private void retime(int firstHead, int lastTail) {
    heads(firstHead, order, head, jobPrevious, machinePrevious, time);
    tails(lastTail, order, tail, jobNext, machineNext, time);
    int latest = 0;
    for (int anchor = machineAnchor(0); anchor < time.length; anchor++) {
      latest = Math.max(latest, head[machinePrevious[anchor]]);
    }
    makespan = latest;
  }

  /** Reading four operations before writing any lets the processor work on them at once. */
  private static void heads(
      int from, int[] order, int[] head, int[] inJob, int[] onMachine, int[] time) {
    int k = from;
    for (; k < order.length - 3; k += 4) {
      int a = order[k];
      int b = order[k + 1];
      int c = order[k + 2];
      int d = order[k + 3];
      extend(a, head, inJob, onMachine, time);
      extend(b, head, inJob, onMachine, time);
      extend(c, head, inJob, onMachine, time);
      extend(d, head, inJob, onMachine, time);
    }
    for (; k < order.length; k++) {
      extend(order[k], head, inJob, onMachine, time);
    }
  }

  private static void tails(
      int from, int[] order, int[] tail, int[] inJob, int[] onMachine, int[] time) {
    int k = from;
    for (; k >= 3; k -= 4) {
      int a = order[k];
      int b = order[k - 1];
      int c = order[k - 2];
      int d = order[k - 3];
      extend(a, tail, inJob, onMachine, time);
      extend(b, tail, inJob, onMachine, time);
      extend(c, tail, inJob, onMachine, time);
      extend(d, tail, inJob, onMachine, time);
    }
    for (; k >= 0; k--) {
      extend(order[k], tail, inJob, onMachine, time);
    }
  }

  private static void extend(int x, int[] length, int[] inJob, int[] onMachine, int[] time) {
    length[x] = Math.max(length[inJob[x]], length[onMachine[x]]) + time[x];
  }

  /**
   * Sorts the order roughly by start. Mending tends to line operations up behind their
   * predecessors, where each must wait for the last one's result.
   */
  private void sortOrder() {
    int shift = 32 - Integer.numberOfLeadingZeros(makespan / buckets.length);
    Arrays.fill(buckets, 0);
    for (int x = 0; x < size; x++) {
      buckets[(head[x] - time[x]) >> shift]++;
    }
    for (int b = 1; b < buckets.length; b++) {
      buckets[b] += buckets[b - 1];
    }
    for (int k = size - 1; k >= 0; k--) {
      int x = order[k];
      place[x] = --buckets[(head[x] - time[x]) >> shift];
    }
    for (int x = 0; x < size; x++) {
      order[place[x]] = x;
    }
  }
}
