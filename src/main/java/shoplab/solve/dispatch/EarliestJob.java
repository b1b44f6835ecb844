package shoplab.solve.dispatch;

import java.util.Arrays;

/**
 * A knock-out tree over jobs: each node holds the earlier of its two children, the left on a tie.
 */
final class EarliestJob {
  private final int leaves;
  private final long[] time;
  private final int[] job;

  EarliestJob(int jobs) {
    leaves = Integer.highestOneBit(2 * jobs - 1);
    time = new long[2 * leaves];
    job = new int[2 * leaves];
    Arrays.fill(time, Long.MAX_VALUE);
  }

  int first() {
    return job[1];
  }

  void update(int leaf, int itsJob, long itsTime) {
    time[leaves + leaf] = itsTime;
    job[leaves + leaf] = itsJob;
    for (int node = (leaves + leaf) / 2; node > 0; node /= 2) {
      int winner = 2 * node + (time[2 * node + 1] < time[2 * node] ? 1 : 0);
      time[node] = time[winner];
      job[node] = job[winner];
    }
  }
}
