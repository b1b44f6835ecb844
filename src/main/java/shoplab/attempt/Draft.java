package shoplab.attempt;

import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shoplab.model.Machine;
import shoplab.model.Operation;
import shoplab.model.Schedule;
import shoplab.model.Shop;

/**
 * The state of an attempt: where the bars are, the orders that they stand for, and which operations
 * were put in a place without a time being chosen for them.
 */
record Draft(Schedule schedule, Orders orders, Set<Operation> untimed) {
  static Draft of(Schedule schedule) {
    return new Draft(schedule, Orders.of(schedule), Set.of());
  }

  /**
   * The orders timed as early as they allow; in a deadlock, the bars that {@code otherwise} gives.
   */
  static Draft timed(Orders orders, Supplier<Schedule> otherwise) {
    Arcs arcs = orders.arcs();
    return arcs.isAcyclic()
        ? new Draft(arcs.earliest(operation -> 0), orders, Set.of())
        : new Draft(otherwise.get(), orders, Set.copyOf(orders.shop().operations()));
  }

  Shop shop() {
    return schedule.shop();
  }

  /** The same draft in ticks that can hold a time. */
  Draft withTicksFor(double time) {
    Shop finer = shop().withTicksFor(time);
    long[] starts =
        shop().operations().stream()
            .mapToLong(operation -> finer.ticks(schedule.slot(operation).start()))
            .toArray();
    return new Draft(Schedule.of(finer, starts, orders.machines()), orders.in(finer), untimed);
  }

  /**
   * Moves one bar. It takes its turn by its new time, ahead of any that starts at the same moment.
   */
  Draft moved(Operation operation, Machine machine, long start) {
    Schedule bars = bars(operation, machine, start);
    Predicate<Operation> goesAfter =
        other ->
            bars.startTicks(other) >= start
                && (bars.endTicks(other) > start || bars.endTicks(operation) == start);
    Orders reordered =
        orders.placed(operation, machine, goesAfter).placedInJob(operation, goesAfter);
    // Zero times at one instant can be ordered into a circle that the bars themselves do not have.
    boolean falseCircle = bars.isFeasible() && !reordered.arcs().isAcyclic();
    return new Draft(
        bars,
        falseCircle ? Orders.of(bars) : reordered,
        untimed.stream().filter(other -> !other.equals(operation)).collect(Collectors.toSet()));
  }

  Draft swapped(Operation a, Operation b) {
    Draft both =
        moved(a, schedule.machine(a), schedule.startTicks(b))
            .moved(b, schedule.machine(b), schedule.startTicks(a));
    return new Draft(
        both.schedule,
        both.orders,
        Stream.concat(untimed.stream(), Stream.of(a, b)).collect(Collectors.toSet()));
  }

  Draft beside(Operation operation, Operation other, boolean after) {
    Orders reordered = orders.beside(operation, other, after);
    return timed(
        reordered,
        () ->
            bars(
                operation,
                reordered.machine(operation),
                after ? schedule.endTicks(other) : schedule.startTicks(other)));
  }

  Draft reordered(Orders changed) {
    return timed(changed.withOneJobOrder(), () -> schedule);
  }

  Draft repaired() {
    Orders kept = orders.withOneJobOrder();
    Arcs arcs = kept.arcs();
    return !arcs.isAcyclic()
        ? this
        : new Draft(
            arcs.earliest(
                operation -> untimed.contains(operation) ? 0 : schedule.startTicks(operation)),
            kept,
            Set.of());
  }

  private Schedule bars(Operation operation, Machine machine, long start) {
    long[] starts = shop().operations().stream().mapToLong(schedule::startTicks).toArray();
    int[] machines = orders.machines();
    starts[operation.index()] = start;
    machines[operation.index()] = machine.index();
    return Schedule.of(shop(), starts, machines);
  }
}
