package shoplab.attempt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shoplab.model.Listing;
import shoplab.model.Machine;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.internal.Words;

/**
 * The disjunctive graph of a draft: a node for each operation, an arc to the next in its job, and
 * one to the next on its machine. The longest path is the makespan, and a cycle is a deadlock.
 */
public final class Graph {
  private final Shop shop;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Operation> marked;
  private final boolean deadlocked;
  private final Schedule schedule;

  Graph(Draft draft) {
    shop = draft.shop();
    Orders orders = draft.orders();
    Arcs all = orders.arcs();
    deadlocked = !all.isAcyclic();
    schedule = deadlocked ? draft.schedule() : all.earliest(operation -> 0);
    marked =
        deadlocked
            ? all.cycle()
            : Explanation.of(new Draft(schedule, orders, Set.of()), last(schedule)).forwards();
    shop.jobs().forEach(job -> link(orders.in(job), Optional.empty()));
    shop.machines().forEach(machine -> link(orders.on(machine), Optional.of(machine)));
  }

  /**
   * "This must end before that starts."
   *
   * @param from the earlier operation
   * @param to the later one
   * @param machine the machine whose order demands it; empty if the job does
   * @param marked whether it is on the critical path or the cycle
   */
  public record Arc(Operation from, Operation to, Optional<Machine> machine, boolean marked) {}

  /** Returns the operations timed as early as the arcs allow; in a deadlock, the draft's bars. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns the arcs: first those of the jobs, then those of the machines. */
  public Listing<Arc> arcs() {
    return Listing.of("Arcs", Arc.class, arcs);
  }

  /** Returns the operations on the longest path, or on the cycle if there is one. */
  public List<Operation> marked() {
    return List.copyOf(marked);
  }

  /** Returns whether the marked operations are a cycle. */
  public boolean isDeadlocked() {
    return deadlocked;
  }

  /** Returns the marked path or cycle in one line. */
  public String summary() {
    String path = marked.stream().map(Operation::name).collect(Collectors.joining(" > "));
    return Words.oneLine(
        deadlocked
            ? "Cycle: " + path + " > " + marked.get(0)
            : "Longest path, " + Words.number(schedule.makespan()) + ": " + path);
  }

  @Override
  public String toString() {
    return summary() + "\n" + arcs();
  }

  private static Operation last(Schedule schedule) {
    return Collections.max(
        schedule.shop().operations(), Comparator.comparingLong(schedule::endTicks));
  }

  private void link(List<Operation> chain, Optional<Machine> machine) {
    for (int k = 1; k < chain.size(); k++) {
      int place = marked.indexOf(chain.get(k - 1));
      boolean onPath =
          place >= 0
              && (deadlocked || place + 1 < marked.size())
              && marked.get((place + 1) % marked.size()).equals(chain.get(k));
      arcs.add(new Arc(chain.get(k - 1), chain.get(k), machine, onPath));
    }
  }
}
