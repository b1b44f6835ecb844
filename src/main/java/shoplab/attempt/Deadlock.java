package shoplab.attempt;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import shoplab.model.Operation;
import shoplab.model.internal.Words;

/**
 * Orders that no timing can satisfy: a circle of operations, each of which must come before the
 * next.
 *
 * @param cycle the operations; the last must come before the first
 * @param message the same in a sentence, with the reason for each link
 */
public record Deadlock(List<Operation> cycle, String message) {
  /** Makes a deadlock with its own copy of the cycle. */
  public Deadlock {
    cycle = List.copyOf(cycle);
  }

  static Optional<Deadlock> in(Orders orders) {
    List<Operation> cycle = orders.arcs().cycle();
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner links =
        new StringJoiner(
            ", ",
            "Deadlock: ",
            ". No timing can do all of that, so one of these orders has to change.");
    for (int k = 0; k < cycle.size(); k++) {
      Operation before = cycle.get(k);
      Operation after = cycle.get((k + 1) % cycle.size());
      List<Operation> route = orders.in(before.job());
      boolean inJob = route.indexOf(after) == route.indexOf(before) + 1;
      links.add(
          before
              + (k == 0 ? " comes" : "")
              + " before "
              + after
              + (inJob ? " in its job" : " on " + orders.machine(before)));
    }
    return Optional.of(new Deadlock(cycle, links.toString()));
  }

  @Override
  public String toString() {
    return Words.oneLine(message);
  }
}
