package shoplab.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shoplab.io.ScheduleFiles;
import shoplab.model.Shop;
import shoplab.model.Violation;
import shoplab.model.internal.Words;

/** Checks a schedule made elsewhere against its shop. */
@Command(
    name = "check",
    description =
        "Lists a schedule's violations. Exits with 0 if it has none, and with 1 if it has.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "NAME|FILE",
      description = "A bundled instance, or a shop's file.")
  private String shop = "";

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description =
          "A table of job, operation, machine, start and end; or a .json or LEKIN .seq file.")
  private String schedule = "";

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Shop given = ShopArgument.load(shop);
    List<Violation> violations = ScheduleFiles.check(given, schedule);
    if (violations.isEmpty()) {
      out.println(
          "Feasible, with makespan "
              + Words.number(ScheduleFiles.read(given, schedule).makespan())
              + ".");
      return 0;
    }
    violations.forEach(
        violation -> out.println(Words.oneLine(violation.kind() + ": " + violation)));
    out.println("Not feasible: " + Words.count(violations.size(), "violation") + ".");
    return 1;
  }
}
