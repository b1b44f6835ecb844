package shoplab.attempt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;

/** The disjunctive graph of some orders, and the passes over it. -1 stands for no operation. */
final class Arcs {
  private final Orders orders;
  private final List<Operation> operations;
  private final List<int[]> successors;

  /** The operations in an order that respects every arc. It leaves out any on or behind a cycle. */
  private final int[] sorted;

  Arcs(Orders orders, int[] nextInJob, int[] nextOnMachine) {
    this.orders = orders;
    operations = orders.shop().operations();
    successors = List.of(nextInJob, nextOnMachine);
    int[] waitsFor = new int[operations.size()];
    for (int[] next : successors) {
      for (int successor : next) {
        if (successor >= 0) {
          waitsFor[successor]++;
        }
      }
    }
    int[] queue = new int[waitsFor.length];
    int size = 0;
    for (int i = 0; i < waitsFor.length; i++) {
      if (waitsFor[i] == 0) {
        queue[size++] = i;
      }
    }
    for (int head = 0; head < size; head++) {
      for (int[] next : successors) {
        int successor = next[queue[head]];
        if (successor >= 0 && --waitsFor[successor] == 0) {
          queue[size++] = successor;
        }
      }
    }
    sorted = Arrays.copyOf(queue, size);
  }

  boolean isAcyclic() {
    return sorted.length == operations.size();
  }

  /** The longest-path pass: each operation starts once its floor, its job and its machine allow. */
  Schedule earliest(ToLongFunction<Operation> floor) {
    Shop shop = orders.shop();
    long[] starts = new long[operations.size()];
    for (int i : sorted) {
      Operation operation = operations.get(i);
      starts[i] =
          Math.max(
              starts[i],
              Math.max(floor.applyAsLong(operation), shop.ticks(operation.job().release())));
      long end = starts[i] + orders.ticks(operation);
      for (int[] next : successors) {
        if (next[i] >= 0) {
          starts[next[i]] = Math.max(starts[next[i]], end);
        }
      }
    }
    return Schedule.of(shop, starts, orders.machines());
  }

  /** The same pass backwards: the latest starts at which everything still ends by a deadline. */
  long[] latest(long deadline) {
    long[] starts = new long[operations.size()];
    for (int k = sorted.length - 1; k >= 0; k--) {
      int i = sorted[k];
      long end = deadline;
      for (int[] next : successors) {
        end = next[i] < 0 ? end : Math.min(end, starts[next[i]]);
      }
      starts[i] = end - orders.ticks(operations.get(i));
    }
    return starts;
  }

  /** A cycle in which each operation has to wait for the one before it; empty if there is none. */
  List<Operation> cycle() {
    if (isAcyclic()) {
      return List.of();
    }
    BitSet free = new BitSet();
    Arrays.stream(sorted).forEach(free::set);
    // Whatever is stuck waits for something else that is stuck, so walking back must go in a
    // circle.
    int[] blocker = new int[operations.size()];
    for (int[] next : successors) {
      IntStream.range(0, next.length)
          .filter(i -> !free.get(i) && next[i] >= 0)
          .forEach(i -> blocker[next[i]] = i);
    }
    Set<Integer> walk = new LinkedHashSet<>();
    int at = free.nextClearBit(0);
    while (walk.add(at)) {
      at = blocker[at];
    }
    List<Integer> steps = new ArrayList<>(walk);
    List<Operation> cycle =
        new ArrayList<>(
            steps.subList(steps.indexOf(at), steps.size()).stream().map(operations::get).toList());
    Collections.reverse(cycle);
    Collections.rotate(
        cycle, -cycle.indexOf(Collections.min(cycle, Comparator.comparingInt(Operation::index))));
    return cycle;
  }
}
