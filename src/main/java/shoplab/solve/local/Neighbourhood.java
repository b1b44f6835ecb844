package shoplab.solve.local;

import java.util.SplittableRandom;
import shoplab.solve.internal.FlatShop;

/**
 * Chooses and makes one tabu move on a random critical path.
 *
 * <p>A block is a run of that path on one machine, or in one job of an open shop. An end of a block
 * may move inside it, and an inner operation to an end (N7). An operation with a choice of machines
 * may also move to another. A move is judged by the longest path through the operations that it
 * shifts, with all other heads and tails as they are (the estimate of Balas and Vazacopoulos).
 *
 * <p>The loops along a block make few turns. Their step is a variable, so that the compiler does
 * not unroll them, which would take it seconds and gain nothing.
 */
final class Neighbourhood {
  private static final int LEAST_TENURE = 5;
  private static final int LEAST_CLOSE_TENURE = 3;
  private static final int TENURE_SPREAD = 8;
  private static final int MACHINE_TENURE = 10;

  private static final int NONE = -1;

  /** The graph as a scan of a block sees it: along machines or jobs, forwards or backwards. */
  @SuppressWarnings("ArrayRecordComponent")
  private record View(
      boolean inJob,
      int step,
      int[] head,
      int[] tail,
      int[] previous,
      int[] next,
      int[] crossPrevious,
      int[] crossNext) {
    View mirrored() {
      return new View(
          inJob,
          -step,
          /* head= */ tail,
          /* tail= */ head,
          /* previous= */ next,
          /* next= */ previous,
          /* crossPrevious= */ crossNext,
          /* crossNext= */ crossPrevious);
    }
  }

  private final Graph graph;
  private final SplittableRandom random;
  private final TabuList tabu;
  private final View machines;
  private final View machinesBack;
  private final View jobs;
  private final View jobsBack;

  /** The critical path fills this from {@code pathStart} to the end. */
  private final int[] path;

  private final int[] blockEnds;
  private int leastTenure = LEAST_TENURE;
  private int pathStart;
  private int record;

  // The chosen move: path[from] goes to path[to], or to another machine after the node `to`.
  private int from;
  private int to;
  private int alternative;
  private boolean inJob;
  private int estimate;
  private int ties;

  Neighbourhood(Graph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    tabu = new TabuList(graph.size);
    path = new int[graph.size];
    blockEnds = new int[graph.size + 1];
    machines =
        new View(
            false,
            1,
            graph.head,
            graph.tail,
            graph.machinePrevious,
            graph.machineNext,
            graph.jobPrevious,
            graph.jobNext);
    jobs =
        new View(
            true,
            1,
            graph.head,
            graph.tail,
            graph.jobPrevious,
            graph.jobNext,
            graph.machinePrevious,
            graph.machineNext);
    machinesBack = machines.mirrored();
    jobsBack = jobs.mirrored();
  }

  /**
   * Makes the best move that is not tabu or promises to beat the record; failing that, a random
   * one. Returns false if the path allows none.
   */
  boolean step(int record) {
    this.record = record;
    tabu.tick();
    estimate = Integer.MAX_VALUE;
    ties = 0;
    tracePath();
    scanBlocks(machines, machinesBack);
    if (graph.problem.open) {
      scanBlocks(jobs, jobsBack);
    }
    if (graph.problem.flexible) {
      for (int k = pathStart; k < path.length; k++) {
        scanMachines(k);
      }
    }
    if (ties > 0) {
      makeMove();
    }
    return ties > 0;
  }

  /** Frees every move, and forbids moves for less long from now on, which keeps a walk close by. */
  void stayClose() {
    tabu.clear();
    leastTenure = LEAST_CLOSE_TENURE;
  }

  private void tracePath() {
    int[] head = graph.head;
    int x = NONE;
    int ends = 0;
    for (int anchor = graph.machineAnchor(0); anchor < head.length; anchor++) {
      int last = graph.machinePrevious[anchor];
      if (head[last] == graph.makespan()
          && last < graph.size
          && (++ends == 1 || random.nextInt(ends) == 0)) {
        x = last;
      }
    }
    int coins = random.nextInt();
    int k = path.length;
    while (x < graph.size) {
      path[--k] = x;
      int onMachine = graph.machinePrevious[x];
      int ofJob = graph.jobPrevious[x];
      // All ones if the job's arc is the longer, or wins the toss.
      int byJob = (head[onMachine] - head[ofJob] - ((coins >> k) & 1)) >> 31;
      x = onMachine ^ ((onMachine ^ ofJob) & byJob);
    }
    pathStart = k;
  }

  private void scanBlocks(View forwards, View backwards) {
    int[] next = forwards.next();
    // A block's ends are where the path takes up or leaves the ring. Finding them needs no branch.
    int count = 0;
    int inside = 0;
    for (int k = pathStart; k < path.length - 1; k++) {
      int along = ((next[path[k]] ^ path[k + 1]) - 1) >>> 31;
      blockEnds[count] = k;
      count += along ^ inside;
      inside = along;
    }
    blockEnds[count] = path.length - 1;
    for (int b = 0; b < count; b += 2) {
      int first = blockEnds[b];
      int last = blockEnds[b + 1];
      // No change at the front of a block that starts at 0, or at the back of the last, can gain.
      boolean front = graph.head[path[first]] > graph.time[path[first]];
      if (front) {
        scanEnd(forwards, first, last - first);
      }
      int backCount = front ? last - first - 1 : last - first;
      if (backCount > 0 && last < path.length - 1) {
        scanEnd(backwards, last, backCount);
      }
    }
  }

  /**
   * Judges moving a block's end u behind each of the next operations v, and each v in front of u.
   * What is known of the operations between them is carried along, so a move takes constant time.
   */
  private void scanEnd(View view, int end, int count) {
    int[] head = view.head();
    int[] tail = view.tail();
    int[] time = graph.time;
    int u = path[end];
    int ready = head[view.previous()[u]];
    int uEntry = head[view.crossPrevious()[u]];
    int uExit = tail[view.crossNext()[u]];
    // With u taken out: the head of v, and the longest path that has left the block so far.
    int shiftedHead = ready;
    int shiftedPath = 0;
    // From u to just before v: the work, and the longest paths that enter, leave, and do both.
    int work = time[u];
    int entering = uEntry + work;
    int leaving = work + (view.crossNext()[u] == view.next()[u] ? 0 : uExit);
    int crossing = uEntry + leaving;
    int before = u;
    for (int k = end + view.step(), stop = k + count * view.step(); k != stop; k += view.step()) {
      int v = path[k];
      int behind = view.next()[v];
      int rest = tail[behind];
      int entry = view.crossPrevious()[v] == before ? 0 : head[view.crossPrevious()[v]];
      int exit = view.crossNext()[v] == behind ? 0 : tail[view.crossNext()[v]];
      shiftedHead = Math.max(shiftedHead, entry) + time[v];
      shiftedPath = Math.max(shiftedPath, shiftedHead + exit);
      int outwards =
          Math.max(shiftedPath, Math.max(shiftedHead, uEntry) + time[u] + Math.max(uExit, rest));
      // Beyond these two tests a move is seldom possible, and its estimate misleads.
      if (outwards <= estimate && tail[v] >= uExit) {
        considerShift(view.inJob(), end, k, outwards);
      }
      int inwards =
          Math.max(
              Math.max(ready, entry) + time[v] + Math.max(exit, Math.max(leaving, work + rest)),
              Math.max(crossing, entering + rest));
      if (inwards <= estimate && before != u && head[u] >= entry) {
        considerShift(view.inJob(), k, end, inwards);
      }
      work += time[v];
      entering = Math.max(entering, entry) + time[v];
      leaving = Math.max(leaving, work + exit);
      crossing = Math.max(crossing, entering + exit);
      before = v;
    }
  }

  private void considerShift(boolean alongJob, int source, int target, int length) {
    View view = alongJob ? jobs : machines;
    int x = path[source];
    boolean forbidden = false;
    int step = Integer.signum(target - source);
    for (int k = target; k != source && !forbidden; k -= step) {
      forbidden = step > 0 ? tabu.forbids(path[k], x) : tabu.forbids(x, path[k]);
    }
    int judged = forbidden && length >= record ? Integer.MAX_VALUE : length;
    if (judged <= estimate
        && !(source < target
            ? graph.mayReach(view.crossNext()[x], path[target])
            : graph.mayReach(path[target], view.crossPrevious()[x]))
        && wins(judged)) {
      from = source;
      to = target;
      inJob = alongJob;
      alternative = NONE;
    }
  }

  /** Judges each place on each other machine of path[k] that closes no cycle. */
  private void scanMachines(int k) {
    FlatShop flat = graph.problem.flat;
    int[] head = graph.head;
    int[] tail = graph.tail;
    int x = path[k];
    int jobPrevious = graph.jobPrevious[x];
    int jobNext = graph.jobNext[x];
    int entry = head[jobPrevious];
    int exit = tail[jobNext];
    int leftBehind = head[graph.machinePrevious[x]] + tail[graph.machineNext[x]];
    for (int a = flat.firstAlternative[x]; a < flat.firstAlternative[x + 1]; a++) {
      int time = graph.problem.alternativeTime[a];
      if (a == graph.choice[x] || Math.max(leftBehind, entry + time + exit) > estimate) {
        continue;
      }
      boolean forbidden = tabu.forbids(x, -1 - a);
      int after = graph.machineAnchor(flat.alternativeMachine[a]);
      // Of the places that let x start at once, only the last is worth a look.
      for (int y = graph.machineNext[after];
          y < graph.size && head[y] <= entry && !graph.mayReach(jobNext, y);
          y = graph.machineNext[y]) {
        after = y;
      }
      do {
        int before = graph.machineNext[after];
        int length =
            Math.max(
                leftBehind, Math.max(entry, head[after]) + time + Math.max(exit, tail[before]));
        int judged = forbidden && length >= record ? Integer.MAX_VALUE : length;
        if (judged <= estimate && !graph.mayReach(before, jobPrevious) && wins(judged)) {
          from = k;
          to = after;
          alternative = a;
        }
        after = before;
      } while (after < graph.size && tail[after] > exit && !graph.mayReach(jobNext, after));
    }
  }

  /** Whether a move that is no worse than the chosen one replaces it. Equals have equal chances. */
  private boolean wins(int judged) {
    if (judged < estimate) {
      estimate = judged;
      ties = 0;
    }
    return ++ties == 1 || random.nextInt(ties) == 0;
  }

  private void makeMove() {
    int x = path[from];
    int tenure = leastTenure + random.nextInt(TENURE_SPREAD);
    if (alternative != NONE) {
      tabu.forbid(x, -1 - graph.choice[x], MACHINE_TENURE + random.nextInt(MACHINE_TENURE));
      graph.reassign(x, alternative, to);
      return;
    }
    int step = Integer.signum(to - from);
    for (int k = to; k != from; k -= step) {
      tabu.forbid(step > 0 ? x : path[k], step > 0 ? path[k] : x, tenure);
    }
    graph.move(x, step > 0 ? path[to] : (inJob ? jobs : machines).previous()[path[to]], inJob);
  }
}
