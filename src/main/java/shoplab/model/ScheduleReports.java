package shoplab.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The listings that a schedule gives of itself. */
final class ScheduleReports {
  private ScheduleReports() {}

  static Listing<Measure> criteria(Schedule schedule) {
    boolean dated = schedule.shop().hasDueDates();
    List<Measure> rows = new ArrayList<>();
    for (Criterion criterion : Criterion.values()) {
      if (dated || !criterion.needsDueDates()) {
        rows.add(new Measure(criterion.toString(), criterion.value(schedule)));
      }
    }
    for (Machine machine : schedule.shop().machines()) {
      rows.add(new Measure("utilisation of " + machine + ", %", schedule.utilisation(machine)));
    }
    return Listing.of("Criteria", Measure.class, rows);
  }

  static Listing<JobOutcome> jobOutcomes(Schedule schedule) {
    Shop shop = schedule.shop();
    List<JobOutcome> rows = new ArrayList<>();
    for (Job job : shop.jobs()) {
      long end = schedule.completionTicks()[job.index()];
      long late = end - shop.ticks(job.due().orElse(0));
      Function<Long, OptionalDouble> ifDated =
          ticks ->
              job.due().isPresent() ? OptionalDouble.of(shop.time(ticks)) : OptionalDouble.empty();
      rows.add(
          new JobOutcome(
              job,
              shop.time(end),
              shop.time(end - shop.ticks(job.release())),
              job.due(),
              ifDated.apply(late),
              ifDated.apply(Math.max(0, late)),
              ifDated.apply(Math.max(0, -late))));
    }
    return Listing.of("Jobs", JobOutcome.class, rows);
  }

  static Listing<LogEntry> machineLog(Schedule schedule) {
    Shop shop = schedule.shop();
    Links inJob = Links.of(shop, shop.jobs().stream().map(schedule::order));
    List<LogEntry> rows = new ArrayList<>();
    for (Machine machine : shop.machines()) {
      long free = 0;
      for (Operation operation : schedule.order(machine)) {
        long arrival =
            inJob
                .before(operation)
                .map(schedule::endTicks)
                .orElse(shop.ticks(operation.job().release()));
        long start = schedule.startTicks(operation);
        long end = schedule.endTicks(operation);
        rows.add(
            new LogEntry(
                machine,
                operation.job(),
                operation.number(),
                shop.time(arrival),
                shop.time(start - arrival),
                shop.time(start),
                shop.time(end - start),
                shop.time(start - free),
                shop.time(end),
                inJob.after(operation).map(schedule::machine)));
        free = end;
      }
    }
    return Listing.of("Machine log", LogEntry.class, rows);
  }

  static Listing<Slot> criticalPath(Schedule schedule) {
    Shop shop = schedule.shop();
    Links inJob = Links.of(shop, shop.jobs().stream().map(schedule::order));
    Links onMachine = Links.of(shop, shop.machines().stream().map(schedule::order));
    Deque<Slot> path = new ArrayDeque<>();
    Set<Operation> seen = new HashSet<>();
    Optional<Operation> step =
        shop.operations().stream().max(Comparator.comparingLong(schedule::endTicks));
    while (step.isPresent() && seen.add(step.get())) {
      Operation operation = step.get();
      path.addFirst(schedule.slot(operation));
      Predicate<Operation> holdsItUp =
          other -> schedule.endTicks(other) == schedule.startTicks(operation);
      step =
          onMachine
              .before(operation)
              .filter(holdsItUp)
              .or(() -> inJob.before(operation).filter(holdsItUp));
    }
    return Listing.of("Critical path", Slot.class, List.copyOf(path));
  }

  /** Each operation's neighbours in the one chain, a job or a machine, that holds it. */
  private record Links(List<@Nullable Operation> previous, List<@Nullable Operation> next) {
    static Links of(Shop shop, Stream<List<Operation>> chains) {
      int size = shop.operations().size();
      Links links =
          new Links(Arrays.asList(new Operation[size]), Arrays.asList(new Operation[size]));
      chains.forEach(
          chain -> {
            for (int k = 1; k < chain.size(); k++) {
              links.previous.set(chain.get(k).index(), chain.get(k - 1));
              links.next.set(chain.get(k - 1).index(), chain.get(k));
            }
          });
      return links;
    }

    Optional<Operation> before(Operation operation) {
      return Optional.ofNullable(previous.get(operation.index()));
    }

    Optional<Operation> after(Operation operation) {
      return Optional.ofNullable(next.get(operation.index()));
    }
  }
}
