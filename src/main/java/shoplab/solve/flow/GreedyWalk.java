package shoplab.solve.flow;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import shoplab.model.Schedule;
import shoplab.solve.local.internal.Crew;

/** One iterated greedy search, which can be paused and taken up again. */
final class GreedyWalk {
  private static final int REMOVED = 4;

  /** As a share of the mean time of an operation. */
  private static final double TEMPERATURE = 0.04;

  /** A job order, its makespan in the line's units, and the iterations that went into it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(Line line, int[] order, int makespan, long iterations) implements Crew.Finding {
    @Override
    public double value() {
      return line.grain.time(makespan);
    }

    @Override
    public Schedule schedule() {
      return line.schedule(order);
    }
  }

  private final Line line;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final JobOrder order;
  private final double temperature;
  private int[] current;
  private int currentMakespan;
  private int[] best;
  private int bestMakespan;

  GreedyWalk(Line line, int[] start, SplittableRandom random, BooleanSupplier stop) {
    this.line = line;
    this.random = random;
    this.stop = stop;
    temperature =
        TEMPERATURE * Arrays.stream(line.time).flatMapToInt(Arrays::stream).average().orElse(0);
    order = new JobOrder(line);
    order.load(start);
    current = start;
    currentMakespan = order.makespan();
    best = start;
    bestMakespan = currentMakespan;
  }

  /** Does so many iterations, or fewer if it meets the goal or is told to stop. */
  Found advance(long iterations, int goal) {
    long done = 0;
    for (; done < iterations && bestMakespan > goal && !stop.getAsBoolean(); done++) {
      order.load(current);
      int makespan = descend(rebuild());
      if (makespan <= currentMakespan
          || random.nextDouble() < StrictMath.exp((currentMakespan - makespan) / temperature)) {
        current = order.toArray();
        currentMakespan = makespan;
      }
      if (currentMakespan < bestMakespan) {
        best = current;
        bestMakespan = currentMakespan;
      }
    }
    return new Found(line, best, bestMakespan, done);
  }

  /** Takes out a few random jobs, puts each back in its best place, and returns the makespan. */
  private int rebuild() {
    int[] removed = new int[Math.min(REMOVED, line.jobs)];
    for (int k = 0; k < removed.length; k++) {
      removed[k] = order.remove(random.nextInt(order.size()));
    }
    if (order.size() > 1) {
      descend(order.makespan());
    }
    int makespan = 0;
    for (int job : removed) {
      makespan = order.insertBest(job, true);
    }
    return makespan;
  }

  /** Moves job after job to its best place, until a whole round of them gains nothing. */
  private int descend(int start) {
    int[] turns = order.toArray();

    int makespan = start;
    int turn = random.nextInt(turns.length);
    for (int fruitless = 0; fruitless < turns.length && !stop.getAsBoolean(); fruitless++) {
      int moved = order.insertBest(order.remove(order.placeOf(turns[turn])), true);
      if (moved < makespan) {
        makespan = moved;
        fruitless = 0;
      }
      turn = (turn + 1) % turns.length;
    }
    return makespan;
  }
}
