package shoplab.study;

import java.util.List;
import shoplab.model.Schedule;
import shoplab.solve.dispatch.Hybh;
import shoplab.solve.genetic.Genetic;
import tech.tablesaw.api.Table;

/** What the tests of studies share. */
final class Studies {
  /** 2 instances by (2 rates by 3 seeds, and one heuristic): 14 runs of a few milliseconds. */
  static final Study SMALL =
      Study.named("small")
          .instances("ft06", "la02")
          .solvers(Genetic.create().population(10), Hybh.create())
          .vary("mutationRate", 0.05, 0.2)
          .seeds(3)
          .iterations(5);

  private Studies() {}

  /** Returns the tidy table without its times, as text. */
  static String timeless(StudyResults results) {
    Table table = results.table().removeColumns("seconds", "seconds to best");
    return table.name() + "\n" + table.write().toString("csv");
  }

  static List<Schedule> schedules(StudyResults results) {
    return results.runs().stream().map(run -> run.result().schedule()).toList();
  }
}
