package shoplab.solve.flow;

import java.util.Arrays;

/**
 * An order of some of a line's jobs that judges all places for one more in the time that a plain
 * evaluation takes for one (Taillard's acceleration).
 *
 * <p>{@code heads[c]} holds when each stage finishes the first c jobs, and {@code tails[c]} how
 * long the last c jobs take from each stage on. Rows up to {@code goodHeads} and {@code goodTails}
 * are up to date; a change spoils only those that reach across it.
 */
final class JobOrder {

  private final Line line;
  private final int[] jobs;
  private final int[][] heads;
  private final int[][] tails;

  /** The makespan of the last c jobs by themselves, from their release dates. */
  private final int[] alone;

  private int size;
  private int goodHeads;
  private int goodTails;

  JobOrder(Line line) {
    this.line = line;
    jobs = new int[line.jobs];
    heads = new int[line.jobs + 1][line.stages];
    tails = new int[line.jobs + 1][line.stages];
    alone = new int[line.jobs + 1];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(jobs, size);
  }

  void load(int[] order) {
    System.arraycopy(order, 0, jobs, 0, order.length);
    size = order.length;
    goodHeads = 0;
    goodTails = 0;
  }

  int placeOf(int job) {
    int place = 0;
    while (jobs[place] != job) {
      place++;
    }
    return place;
  }

  int remove(int place) {
    int job = jobs[place];
    System.arraycopy(jobs, place + 1, jobs, place, --size - place);
    goodHeads = Math.min(goodHeads, place);
    goodTails = Math.min(goodTails, size - place);
    return job;
  }

  void insert(int job, int place) {
    goodHeads = Math.min(goodHeads, place);
    goodTails = Math.min(goodTails, size - place);
    System.arraycopy(jobs, place, jobs, place + 1, size++ - place);
    jobs[place] = job;
  }

  int makespan() {
    refreshHeads();
    return heads[size][line.stages - 1];
  }

  /**
   * Puts a job where the makespan is least, and returns that makespan. Of equal places it takes the
   * first, or with {@code leastIdle} the one that wastes least machine time.
   */
  int insertBest(int job, boolean leastIdle) {
    refreshHeads();
    refreshTails();
    int best = Integer.MAX_VALUE;
    int bestPlace = 0;
    long bestIdle = -1;
    for (int place = 0; place <= size; place++) {
      int makespan = makespanWith(job, place);
      if (makespan < best) {
        best = makespan;
        bestPlace = place;
        bestIdle = -1;
      } else if (makespan == best && leastIdle) {
        bestIdle = bestIdle < 0 ? idleWith(job, bestPlace) : bestIdle;
        long idle = idleWith(job, place);
        if (idle < bestIdle) {
          bestIdle = idle;
          bestPlace = place;
        }
      }
    }
    insert(job, bestPlace);
    return best;
  }

  private int makespanWith(int job, int place) {
    int[] time = line.time[job];
    int[] head = heads[place];
    int[] tail = tails[size - place];
    int end = line.release[job];
    int makespan = alone[size - place];
    for (int stage = 0; stage < time.length; stage++) {
      end = Math.max(end, head[stage]) + time[stage];
      makespan = Math.max(makespan, end + tail[stage]);
    }
    return makespan;
  }

  /** By how much, summed over the stages, a job in this place delays the next one. */
  private long idleWith(int job, int place) {
    int[] time = line.time[job];
    int[] head = heads[place];
    int end = line.release[job];
    long delay = 0;

    if (place == size) {
      for (int stage = 0; stage < time.length; stage++) {
        end = Math.max(end, head[stage]) + time[stage];
        delay += end - head[stage];
      }
      return delay;
    }
    int[] nextTime = line.time[jobs[place]];
    int[] nextHead = heads[place + 1];
    int nextEnd = line.release[jobs[place]];
    for (int stage = 0; stage < time.length; stage++) {
      end = Math.max(end, head[stage]) + time[stage];
      nextEnd = Math.max(nextEnd, end) + nextTime[stage];
      delay += nextEnd - nextHead[stage];
    }
    return delay;
  }

  private void refreshHeads() {
    for (; goodHeads < size; goodHeads++) {
      int[] time = line.time[jobs[goodHeads]];
      int[] before = heads[goodHeads];
      int[] row = heads[goodHeads + 1];
      int end = line.release[jobs[goodHeads]];
      for (int stage = 0; stage < time.length; stage++) {
        end = Math.max(end, before[stage]) + time[stage];
        row[stage] = end;
      }
    }
  }

  private void refreshTails() {
    for (; goodTails < size; goodTails++) {
      int job = jobs[size - 1 - goodTails];
      int[] time = line.time[job];
      int[] after = tails[goodTails];
      int[] row = tails[goodTails + 1];
      int length = 0;
      for (int stage = time.length - 1; stage >= 0; stage--) {
        length = Math.max(length, after[stage]) + time[stage];
        row[stage] = length;
      }
      alone[goodTails + 1] = Math.max(alone[goodTails], line.release[job] + length);
    }
  }
}
