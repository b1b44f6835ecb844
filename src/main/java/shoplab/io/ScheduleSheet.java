package shoplab.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import shoplab.io.Source.Item;
import shoplab.io.internal.ScheduleColumns;
import shoplab.model.InputException;
import shoplab.model.Schedule;

/** A schedule as a table with the columns job, operation, machine, start and end. */
final class ScheduleSheet {
  private ScheduleSheet() {}

  static Rows rows(Schedule schedule) {
    return new Rows(
        "Schedule",
        ScheduleColumns.HEADINGS,
        schedule.shop().operations().size(),
        r -> ScheduleColumns.row(schedule, r));
  }

  /** A machine log has starts too, but beside a schedule it is only a second view of it. */
  static List<Item<List<Placement>>> schedules(List<Grid> grids) {
    List<Sheet> sheets = grids.stream().filter(grid -> grid.height() > 0).map(Sheet::of).toList();
    if (sheets.isEmpty()) {
      throw new InputException("the file is empty.");
    }
    List<Sheet> timed =
        new ArrayList<>(sheets.stream().filter(sheet -> sheet.has(Role.START)).toList());
    if (timed.size() > 1 && timed.get(0).grid().name().equals("Schedule")) {
      timed.removeIf(sheet -> sheet.grid().name().equals("Machine log"));
    }
    return (timed.isEmpty() ? sheets.subList(0, 1) : timed)
        .stream()
            .map(
                sheet ->
                    new Item<>(
                        sheet.grid().name().isEmpty()
                            ? sheet.grid().source().name()
                            : sheet.grid().name(),
                        () -> placements(sheet)))
            .toList();
  }

  private static List<Placement> placements(Sheet sheet) {
    Grid grid = sheet.grid();
    int start = sheet.require(Role.START);
    int operation = sheet.column(Role.OPERATION);
    int job = operation < 0 ? sheet.require(Role.JOB) : sheet.column(Role.JOB);
    int machine = sheet.column(Role.MACHINE);
    int end = sheet.column(Role.END);
    int time = end < 0 ? sheet.column(Role.TIME) : -1;
    sheet.mentionUnused(
        Set.of(Role.JOB, Role.OPERATION, Role.MACHINE, Role.START, Role.END),
        column -> column == time);
    List<Placement> rows = new ArrayList<>();
    for (int row : sheet.body()) {
      double from = grid.number(row, start, "start");
      double to =
          end >= 0
              ? grid.number(row, end, "end")
              : time >= 0 ? from + grid.number(row, time, "time") : Double.NaN;
      rows.add(
          new Placement(
              () -> grid.place(row),
              grid.text(row, job),
              grid.text(row, operation),
              grid.text(row, machine),
              from,
              to));
    }
    if (operation < 0) {
      rows.sort(Comparator.comparingDouble(Placement::start));
    }
    return rows;
  }
}
