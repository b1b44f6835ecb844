package shoplab.course;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import shoplab.io.Catalogue;
import shoplab.model.Criterion;
import shoplab.model.Job;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.ShopBuilder;
import shoplab.model.internal.Words;
import shoplab.solve.auto.Auto;
import shoplab.solve.exact.BranchAndBound;

/** The exercises of notebooks 07 and 08. */
final class ExercisesOnShops {
  private ExercisesOnShops() {}

  static List<Exercise> all() {
    return List.of(
        Exercise.ofSchedule(
            "7.1",
            () ->
                Shop.parse(
                        "A (due 6): Press 4; B (due 8): Press 6; C (due 9): Press 2; D (due 11): Press 3; E (due 20): Press 7")
                    .named("press"),
            schedule ->
                best(
                    schedule,
                    Criterion.TARDY_JOBS,
                    "This is what Moore's rule finds.",
                    "Once a job is late, it does not matter how late.")),
        Exercise.ofSchedule(
            "7.2",
            () -> Catalogue.instance("ft06").withDueDates(1.3),
            schedule ->
                best(
                    schedule,
                    Criterion.MAX_TARDINESS,
                    "No schedule keeps its worst job nearer to its date.",
                    "Make that criterion the objective.")),
        Exercise.of("8.1", Shop.class, "a shop", ExercisesOnShops::secondMachine),
        Exercise.ofNumber(
            "8.2",
            () -> Auto.create().solve(Catalogue.instance("ft06").asOpen()).makespan(),
            0,
            "With free routes, ft06 meets its lower bound.",
            "Convert the shop first, then solve it."));
  }

  private static Verdict best(
      Schedule schedule, Criterion criterion, String praise, String advice) {
    double value = criterion.value(schedule);
    return value <= Auto.create().objective(criterion).quiet().solve(schedule.shop()).value()
        ? Verdict.right(praise)
        : Verdict.wrong(
            "It is feasible, but "
                + Words.number(value)
                + " for "
                + criterion
                + " can be beaten. "
                + advice);
  }

  private static Verdict secondMachine(Shop answer) {
    List<Shop> options = Stream.of("M1", "M2", "M3").map(ExercisesOnShops::doubled).toList();
    ToDoubleFunction<Shop> optimum = shop -> BranchAndBound.create().solve(shop).makespan();
    if (options.stream().noneMatch(option -> pattern(option).equals(pattern(answer)))) {
      return Verdict.wrong(
          "This is not the example with one machine doubled. Each operation of that machine should run on either twin, in the same time.");
    }
    double value = optimum.applyAsDouble(answer);
    return value <= options.stream().mapToDouble(optimum).min().orElseThrow()
        ? Verdict.right("That brings the optimum down to " + Words.number(value) + ".")
        : Verdict.wrong(
            "With that machine doubled the optimum is "
                + Words.number(value)
                + ". Another choice does better.");
  }

  private static Shop doubled(String machine) {
    ShopBuilder builder = Shop.builder().workCentre(machine, 2);
    for (Job job : Catalogue.instance("example").jobs()) {
      builder.job(job.name());
      job.operations()
          .forEach(operation -> builder.operation(operation.machine().name(), operation.time()));
    }
    return builder.build();
  }

  /** What each machine can do and in what time, whatever the machines are named. */
  private static List<String> pattern(Shop shop) {
    return shop.machines().stream()
        .map(
            machine ->
                shop.operations().stream()
                    .flatMap(
                        operation ->
                            operation.alternatives().stream()
                                .filter(way -> way.machine().equals(machine))
                                .map(way -> operation.index() + ":" + way.time()))
                    .toList()
                    .toString())
        .sorted()
        .toList();
  }
}
