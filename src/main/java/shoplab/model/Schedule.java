package shoplab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shoplab.model.internal.Words;

/**
 * A machine and a start time for every operation of a shop. A solver's schedule is always feasible;
 * one made by hand may not be, and {@link #violations()} says why.
 *
 * <pre>{@code
 * var schedule = solve(instance("ft06")).schedule();
 * schedule.makespan()      // 55
 * schedule.slot("J1.2")    // its machine, start and end
 * schedule.criteria()
 * schedule.criticalPath()
 * }</pre>
 */
public final class Schedule {
  private final Shop shop;
  private final long[] starts;
  private final long[] ends;
  private final int[] machines;
  private final long[] completions;
  private volatile @Nullable List<List<Operation>> machineOrders;

  private Schedule(Shop shop, long[] starts, int[] machines) {
    this.shop = shop;
    this.starts = starts;
    this.machines = machines;
    this.ends = new long[starts.length];
    this.completions = new long[shop.jobs().size()];
    for (Operation operation : shop.operations()) {
      int i = operation.index();
      if (starts[i] < 0 || starts[i] > 2 * Ticks.MOST) {
        throw new InputException(
            operation
                + " cannot start at "
                + Words.number(shop.time(starts[i]))
                + ": time runs from 0 to "
                + Words.number(shop.time(2 * Ticks.MOST))
                + ".");
      }
      ends[i] = starts[i] + ticksOn(shop, operation, machines[i]);
      int job = operation.job().index();
      completions[job] = Math.max(completions[job], ends[i]);
    }
  }

  /**
   * Makes a schedule, feasible or not, from each operation's start in ticks and the index of its
   * machine. Both arrays follow {@link Shop#operations()}.
   */
  public static Schedule of(Shop shop, long[] startTicks, int[] machines) {
    requireOneEach(shop, startTicks.length, "start");
    requireOneEach(shop, machines.length, "machine");
    return new Schedule(shop, startTicks.clone(), machines.clone());
  }

  /**
   * Starts each operation as early as it can after those before it in {@code sequence}, a list of
   * operation indexes. {@code machines} follows {@link Shop#operations()}.
   */
  public static Schedule inSequence(Shop shop, int[] sequence, int[] machines) {
    requireOneEach(shop, sequence.length, "step");
    requireOneEach(shop, machines.length, "machine");
    long[] jobFree = shop.jobs().stream().mapToLong(job -> shop.ticks(job.release())).toArray();
    long[] machineFree = new long[shop.machines().size()];
    long[] starts = new long[sequence.length];
    Arrays.fill(starts, -1);
    for (int i : sequence) {
      if (i < 0 || i >= starts.length || starts[i] >= 0) {
        throw new InputException(
            "The sequence must hold each index from 0 to "
                + (starts.length - 1)
                + " once, but it has "
                + i
                + ".");
      }
      Operation operation = shop.operations().get(i);
      long ticks = ticksOn(shop, operation, machines[i]);
      starts[i] = Math.max(jobFree[operation.job().index()], machineFree[machines[i]]);
      jobFree[operation.job().index()] = starts[i] + ticks;
      machineFree[machines[i]] = starts[i] + ticks;
    }
    return new Schedule(shop, starts, machines.clone());
  }

  private static void requireOneEach(Shop shop, int given, String what) {
    if (given != shop.operations().size()) {
      throw new InputException(
          shop.name()
              + " has "
              + Words.count(shop.operations().size(), "operation")
              + ", but got "
              + Words.count(given, what)
              + ".");
    }
  }

  private static long ticksOn(Shop shop, Operation operation, int machine) {
    if (machine < 0 || machine >= shop.machines().size()) {
      throw new InputException(operation + ": there is no machine with the index " + machine + ".");
    }
    return operation.on(shop.machines().get(machine)).ticks();
  }

  /** Returns the shop that it schedules. */
  public Shop shop() {
    return shop;
  }

  /** Returns when the last operation ends. */
  public double makespan() {
    return shop.time(Arrays.stream(completions).max().orElse(0));
  }

  /** Returns when a job's last operation ends. */
  public double completion(Job job) {
    return shop.time(completions[job.index()]);
  }

  /** Returns where and when the operation with this name, such as {@code J1.2}, is done. */
  public Slot slot(String operation) {
    return slot(shop.operation(operation));
  }

  /** Returns where and when an operation is done. */
  public Slot slot(Operation operation) {
    return new Slot(
        operation,
        machine(operation),
        shop.time(startTicks(operation)),
        shop.time(endTicks(operation)));
  }

  /** Returns every operation's slot, job by job. */
  public Listing<Slot> slots() {
    return Listing.of(
        "Schedule of " + shop.name(),
        Slot.class,
        shop.operations().stream().map(this::slot).toList());
  }

  /** Returns the machine that does an operation. */
  public Machine machine(Operation operation) {
    return shop.machines().get(machines[operation.index()]);
  }

  /** Returns an operation's start in the shop's ticks. */
  public long startTicks(Operation operation) {
    return starts[operation.index()];
  }

  /** Returns an operation's end in the shop's ticks. */
  public long endTicks(Operation operation) {
    return ends[operation.index()];
  }

  /** Returns a machine's operations in the order in which it does them. */
  public List<Operation> order(Machine machine) {
    List<List<Operation>> orders = machineOrders;
    if (orders == null) {
      List<List<Operation>> lists = new ArrayList<>();
      shop.machines().forEach(each -> lists.add(new ArrayList<>()));
      shop.operations().forEach(operation -> lists.get(machines[operation.index()]).add(operation));
      lists.forEach(list -> list.sort(this::compareTurns));
      orders = lists.stream().map(Collections::unmodifiableList).toList();
      machineOrders = orders;
    }
    return orders.get(machine.index());
  }

  /**
   * Returns a job's operations in its route's order; in an open shop, in the order of their times.
   */
  public List<Operation> order(Job job) {
    return shop.routing() == Routing.OPEN
        ? job.operations().stream().sorted(this::compareTurns).toList()
        : job.operations();
  }

  /** Returns the jobs by the start of their first operations, then their second ones, and so on. */
  public List<Job> jobOrder() {
    return shop.jobs().stream()
        .sorted(
            (a, b) ->
                Arrays.compare(
                    a.operations().toArray(Operation[]::new),
                    b.operations().toArray(Operation[]::new),
                    this::compareTimes))
        .toList();
  }

  /**
   * Returns all operations by start. If the schedule is feasible, each comes after those before it
   * in its job and on its machine.
   */
  public List<Operation> sequence() {
    return shop.operations().stream().sorted(this::compareTurns).toList();
  }

  /** Returns the ways in which it breaks the shop's rules. */
  public Listing<Violation> violations() {
    return Listing.of("Violations", Violation.class, Feasibility.violations(this));
  }

  /** Returns whether it keeps all of the shop's rules. */
  public boolean isFeasible() {
    return Feasibility.violations(this).isEmpty();
  }

  /** Returns the value of a criterion, or of a weighted sum. */
  public double value(Objective objective) {
    return objective.value(this);
  }

  /** Returns every criterion that applies to the shop, and each machine's utilisation. */
  public Listing<Measure> criteria() {
    return ScheduleReports.criteria(this);
  }

  /** Returns the percentage of the makespan for which a machine works. */
  public double utilisation(Machine machine) {
    long busy =
        order(machine).stream()
            .mapToLong(operation -> endTicks(operation) - startTicks(operation))
            .sum();
    return busy == 0 ? 0 : 100.0 * busy / shop.ticks(makespan());
  }

  /** Returns each job's completion, flow time, lateness, tardiness and earliness. */
  public Listing<JobOutcome> jobOutcomes() {
    return ScheduleReports.jobOutcomes(this);
  }

  /** Returns what each machine does, in order, with the waiting and the idle time before it. */
  public Listing<LogEntry> machineLog() {
    return ScheduleReports.machineLog(this);
  }

  /**
   * Returns a chain of operations that ends at the makespan, in which each starts just as the one
   * before it frees its job or machine. It goes back to time 0, a release date or a needless delay.
   */
  public Listing<Slot> criticalPath() {
    return ScheduleReports.criticalPath(this);
  }

  long[] completionTicks() {
    return completions;
  }

  int compareTimes(Operation a, Operation b) {
    int byStart = Long.compare(startTicks(a), startTicks(b));
    return byStart != 0 ? byStart : Long.compare(endTicks(a), endTicks(b));
  }

  /** Zero times at one instant take their turns by arrival, which never contradicts a route. */
  private int compareTurns(Operation a, Operation b) {
    int order = compareTimes(a, b);
    if (order == 0 && shop.routing() != Routing.OPEN) {
      order = Long.compare(arrival(a), arrival(b));
    }
    return order != 0 ? order : Integer.compare(a.index(), b.index());
  }

  private long arrival(Operation operation) {
    return operation.number() == 1 ? 0 : ends[operation.index() - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && Arrays.equals(machines, that.machines)
        && shop.equals(that.shop)
        && IntStream.range(0, starts.length)
            .allMatch(i -> shop.time(starts[i]) == that.shop.time(that.starts[i]));
  }

  @Override
  public int hashCode() {
    return Objects.hash(shop, makespan());
  }

  @Override
  public String toString() {
    return TextGantt.of(this);
  }
}
