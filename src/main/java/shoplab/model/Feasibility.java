package shoplab.model;

import java.util.ArrayList;
import java.util.List;
import shoplab.model.Violation.Kind;
import shoplab.model.internal.Words;

/** Finds where a schedule breaks the rules of its shop. */
final class Feasibility {
  /** A pile of n operations has n squared overlaps; each operation reports this many at most. */
  private static final int OVERLAPS_EACH = 10;

  private final Schedule schedule;
  private final Shop shop;
  private final List<Violation> found = new ArrayList<>();

  private Feasibility(Schedule schedule) {
    this.schedule = schedule;
    this.shop = schedule.shop();
  }

  static List<Violation> violations(Schedule schedule) {
    Feasibility check = new Feasibility(schedule);
    schedule.shop().jobs().forEach(check::checkJob);
    for (Machine machine : schedule.shop().machines()) {
      check.checkOneAtATime(schedule.order(machine), Kind.OVERLAP, "on " + machine);
    }
    if (schedule.shop().routing() == Routing.PERMUTATION) {
      check.checkOneJobOrder();
    }
    return check.found;
  }

  private void checkJob(Job job) {
    List<Operation> route = schedule.order(job);
    long release = shop.ticks(job.release());
    for (Operation operation : route) {
      if (start(operation) < release) {
        add(
            Kind.RELEASE,
            List.of(operation),
            start(operation),
            release,
            operation
                + " starts at "
                + text(start(operation))
                + ", before "
                + job
                + " is released at "
                + text(release));
      }
    }
    if (shop.routing() == Routing.OPEN) {
      checkOneAtATime(route, Kind.JOB_OVERLAP, "in job " + job);
      return;
    }
    for (int k = 1; k < route.size(); k++) {
      Operation before = route.get(k - 1);
      Operation after = route.get(k);
      if (start(after) < end(before)) {
        add(
            Kind.PRECEDENCE,
            List.of(before, after),
            start(after),
            end(before),
            after
                + " starts at "
                + text(start(after))
                + ", before "
                + before
                + " ends at "
                + text(end(before)));
      }
    }
  }

  private void checkOneAtATime(List<Operation> byStart, Kind kind, String where) {
    for (int i = 0; i < byStart.size(); i++) {
      Operation first = byStart.get(i);
      int last = Math.min(byStart.size() - 1, i + OVERLAPS_EACH);
      for (int j = i + 1; j <= last && start(byStart.get(j)) < end(first); j++) {
        Operation second = byStart.get(j);
        long from = start(second);
        long to = Math.min(end(first), end(second));
        String when = from == to ? " at " + text(from) : " from " + text(from) + " to " + text(to);
        add(
            kind,
            List.of(first, second),
            from,
            to,
            first + " and " + second + " overlap " + where + when);
      }
    }
  }

  private void checkOneJobOrder() {
    List<Job> order = schedule.jobOrder();
    for (int i = 1; i < order.size(); i++) {
      for (Operation later : order.get(i).operations()) {
        Operation earlier = order.get(i - 1).operations().get(later.number() - 1);
        if (schedule.compareTimes(later, earlier) < 0) {
          add(
              Kind.PERMUTATION,
              List.of(later, earlier),
              start(later),
              end(earlier),
              later.job()
                  + " overtakes "
                  + earlier.job()
                  + " on "
                  + later.machine()
                  + ", but all machines must take the jobs in one order");
        }
      }
    }
  }

  private void add(Kind kind, List<Operation> operations, long from, long to, String message) {
    found.add(new Violation(kind, operations, shop.time(from), shop.time(to), message));
  }

  private long start(Operation operation) {
    return schedule.startTicks(operation);
  }

  private long end(Operation operation) {
    return schedule.endTicks(operation);
  }

  private String text(long ticks) {
    return Words.number(shop.time(ticks));
  }
}
