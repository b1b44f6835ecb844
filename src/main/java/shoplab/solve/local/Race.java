package shoplab.solve.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import shoplab.model.Schedule;
import shoplab.solve.local.internal.Crew;

/**
 * Improves children by tabu search, and gives up on those that lag behind the latest ones. A
 * child's lag is how far its makespan is above that of the worst member at its birth. Its limits
 * are fixed at its birth too, so its fate does not depend on the threads.
 */
final class Race {
  /** The shares of its moves that a child roams before the first hurdle, and before the second. */
  private static final double[] LEGS = {0.15, 0.25};

  private static final double PASSING_FIRST = 0.4;
  private static final double PASSING_SECOND = 0.5;

  /** What a child's search found, and its lag at each hurdle that it came to. */
  record Child(Found found, long iterations, List<Hurdle> hurdles, List<Integer> lags)
      implements Crew.Finding {
    @Override
    public double value() {
      return found.value();
    }

    @Override
    public Schedule schedule() {
      return found.schedule();
    }

    /** Lets its lags count towards the limits of children that are born later. */
    void noteLags() {
      for (int k = 0; k < lags.size(); k++) {
        hurdles.get(k).note(lags.get(k));
      }
    }
  }

  // A child with a job moved starts far behind one of two parents, so each kind has a first hurdle.
  private final Hurdle firstOfShifted = new Hurdle(PASSING_FIRST);
  private final Hurdle firstOfCrossed = new Hurdle(PASSING_FIRST);
  private final Hurdle second = new Hurdle(PASSING_SECOND);
  private final int goal;
  private final BooleanSupplier stop;

  Race(int goal, BooleanSupplier stop) {
    this.goal = goal;
    this.stop = stop;
  }

  /** Returns the task of improving a child for as long as it keeps up. */
  LongFunction<Child> child(Supplier<TabuWalk> birth, boolean shifted, int worstMember) {
    List<Hurdle> hurdles = List.of(shifted ? firstOfShifted : firstOfCrossed, second);
    int[] limits = hurdles.stream().mapToInt(Hurdle::limit).toArray();
    return moves -> {
      TabuWalk walk = birth.get();
      List<Integer> lags = new ArrayList<>();
      long made = 0;
      for (int k = 0; k < LEGS.length; k++) {
        Found found =
            walk.advance(Math.min(moves - made, (long) Math.ceil(LEGS[k] * moves)), goal, stop);
        made += found.iterations();
        lags.add(found.makespan() - worstMember);
        if (lags.get(k) > limits[k]) {
          return new Child(found, made, hurdles, lags);
        }
      }
      Found found = walk.settle(moves - made, goal, stop);
      return new Child(found, made + found.iterations(), hurdles, lags);
    };
  }
}
