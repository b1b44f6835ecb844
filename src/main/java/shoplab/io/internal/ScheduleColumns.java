package shoplab.io.internal;

import java.util.List;
import shoplab.model.Schedule;
import shoplab.model.Slot;

/** The columns of a schedule, in a file and in a table alike. */
public final class ScheduleColumns {
  public static final List<String> HEADINGS =
      List.of("job", "operation", "machine", "start", "end");

  private ScheduleColumns() {}

  /** Returns the row of the operation with this index. */
  public static List<Object> row(Schedule schedule, int index) {
    Slot slot = schedule.slot(schedule.shop().operations().get(index));
    return List.of(
        slot.operation().job().name(),
        slot.operation().number(),
        slot.machine().name(),
        slot.start(),
        slot.end());
  }
}
