package shoplab.solve.local;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes new plans, at random or from others. Each keeps every job in order, so it is feasible. */
final class Offspring {
  /** On a huge shop a path ends early, so that it holds up no time limit. */
  private static final int MOST_TRIES = 3_000_000;

  private Offspring() {}

  /** Returns a plan dispatched by random priorities. */
  static Plan randomPlan(Problem problem, SplittableRandom random) {
    double[] ofJob = random.doubles(problem.flat.jobs).toArray();
    return Dispatch.by(problem.flat, i -> ofJob[problem.flat.job[i]] + random.nextDouble());
  }

  /**
   * Returns a plan a share of the way along a random path of adjacent swaps from one plan to
   * another. Whatever order the two agree on, it keeps, so it is feasible.
   */
  static Plan between(Problem problem, Plan from, Plan to, double share, SplittableRandom random) {
    int size = problem.size;
    int[] choice = from.choice().clone();
    int[] target = new int[size];
    for (int k = 0; k < size; k++) {
      target[to.sequence()[k]] = k;
      if (choice[k] != to.choice()[k] && random.nextDouble() < share) {
        choice[k] = to.choice()[k];
      }
    }
    int[] sequence = from.sequence().clone();
    long distance = 0;
    for (int k = 0; k < size; k++) {
      distance += Math.abs(target[sequence[k]] - k);
    }
    long left = (long) (share * distance);
    for (int tries = 0; left > 0 && tries < MOST_TRIES; tries++) {
      int k = random.nextInt(size - 1);
      int x = sequence[k];
      int y = sequence[k + 1];
      if (target[x] > target[y]) {
        sequence[k] = y;
        sequence[k + 1] = x;
        left -= target[x] > k && target[y] <= k ? 2 : 0;
      }
    }
    return new Plan(sequence, choice);
  }

  /** Moves all operations of a random job the same random distance through the sequence. */
  static Plan withJobShifted(Problem problem, Plan plan, SplittableRandom random) {
    int size = problem.size;
    int job = random.nextInt(problem.flat.jobs);
    int distance = random.nextInt(size) - size / 2;
    long[] placed = new long[size];
    for (int k = 0; k < size; k++) {
      int x = plan.sequence()[k];
      placed[k] = (long) (problem.flat.job[x] == job ? k + distance : k) << Integer.SIZE | x;
    }
    Arrays.sort(placed);
    return new Plan(Arrays.stream(placed).mapToInt(both -> (int) both).toArray(), plan.choice());
  }
}
