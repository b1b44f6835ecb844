package shoplab.solve.local;

import java.util.ArrayDeque;
import java.util.Deque;

/** A limit that a fixed share of the latest values have kept to. */
final class Hurdle {
  private static final int REMEMBERED = 20;
  private static final int FEWEST = 6;

  private final double passing;
  private final Deque<Integer> latest = new ArrayDeque<>();

  Hurdle(double passing) {
    this.passing = passing;
  }

  /** Returns the largest value that passes. All do, until there are enough to compare. */
  int limit() {
    return latest.size() < FEWEST
        ? Integer.MAX_VALUE
        : latest.stream().sorted().toList().get((int) (passing * latest.size()));
  }

  void note(int value) {
    latest.add(value);
    if (latest.size() > REMEMBERED) {
      latest.remove();
    }
  }
}
