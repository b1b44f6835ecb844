package shoplab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shoplab.model.internal.TextBars;
import shoplab.model.internal.Words;

/** A schedule as a Gantt chart in plain text, with a row for each machine. */
final class TextGantt {
  private static final int MOST_VIOLATIONS = 10;

  private TextGantt() {}

  static String of(Schedule schedule) {
    Shop shop = schedule.shop();
    List<Violation> violations = schedule.violations();
    List<String> lines = new ArrayList<>();
    lines.add(
        shop.name()
            + ": makespan "
            + Words.number(schedule.makespan())
            + (violations.isEmpty() ? "" : ", not feasible"));
    Stream<TextBars.Bar> bars =
        shop.machines().stream()
            .flatMap(machine -> schedule.order(machine).stream())
            .map(schedule::slot)
            .map(
                slot ->
                    new TextBars.Bar(
                        slot.machine().index(),
                        slot.start(),
                        slot.end(),
                        slot.operation().job().name()));
    lines.addAll(
        TextBars.of(
            "machine",
            shop.machines().stream().map(Machine::name).toList(),
            bars,
            0,
            schedule.makespan()));
    violations.stream().limit(MOST_VIOLATIONS).forEach(violation -> lines.add("! " + violation));
    if (violations.size() > MOST_VIOLATIONS) {
      lines.add("... and " + Words.count(violations.size() - MOST_VIOLATIONS, "more violation"));
    }
    return lines.stream().map(Words::oneLine).collect(Collectors.joining("\n"));
  }
}
