package shoplab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import shoplab.model.internal.Words;

/** A schedule as a Gantt chart in plain text, with a row for each machine. */
final class TextGantt {
  private static final int WIDTH = 72;
  private static final int MOST_MACHINES = 60;
  private static final int MOST_VIOLATIONS = 10;

  private TextGantt() {}

  static String of(Schedule schedule) {
    Shop shop = schedule.shop();
    List<Violation> violations = schedule.violations();
    List<Machine> shown = shop.machines().stream().limit(MOST_MACHINES).toList();
    int margin = shown.stream().mapToInt(machine -> machine.name().length()).max().orElse(0) + 1;
    String makespan = Words.number(schedule.makespan());
    List<String> lines = new ArrayList<>();
    lines.add(
        shop.name() + ": makespan " + makespan + (violations.isEmpty() ? "" : ", not feasible"));
    for (Machine machine : shown) {
      lines.add(machine + " ".repeat(margin - machine.name().length()) + row(schedule, machine));
    }
    lines.add(" ".repeat(margin) + "0" + " ".repeat(WIDTH - 1 - makespan.length()) + makespan);
    if (shop.machines().size() > MOST_MACHINES) {
      lines.add("... and " + Words.count(shop.machines().size() - MOST_MACHINES, "more machine"));
    }
    violations.stream().limit(MOST_VIOLATIONS).forEach(violation -> lines.add("! " + violation));
    if (violations.size() > MOST_VIOLATIONS) {
      lines.add("... and " + Words.count(violations.size() - MOST_VIOLATIONS, "more violation"));
    }
    return lines.stream().map(Words::oneLine).collect(Collectors.joining("\n"));
  }

  private static String row(Schedule schedule, Machine machine) {
    StringBuilder row = new StringBuilder(".".repeat(WIDTH));
    double scale = schedule.makespan() == 0 ? 0 : WIDTH / schedule.makespan();
    for (Operation operation : schedule.order(machine)) {
      Slot slot = schedule.slot(operation);
      int from = (int) Math.round(slot.start() * scale);
      int to = (int) Math.round(slot.end() * scale);
      if (to > from) {
        String job = operation.job().name();
        String label = job.length() < to - from ? "|" + job : "|";
        row.replace(from, to, label + "=".repeat(to - from - label.length()));
      }
    }
    return row.toString();
  }
}
