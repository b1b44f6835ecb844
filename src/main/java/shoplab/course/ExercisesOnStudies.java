package shoplab.course;

import java.util.List;
import java.util.function.Supplier;
import shoplab.io.Catalogue;
import shoplab.io.Published;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.Result;
import shoplab.solve.dispatch.Hybh;
import shoplab.study.StudyResults;
import shoplab.study.StudyRun;

/** The exercises of notebooks 09 and 10. */
final class ExercisesOnStudies {
  private static final String RESULTS = "the results of a study, as run() returns them";

  private ExercisesOnStudies() {}

  static List<Exercise> all() {
    return List.of(
        Exercise.of("9.1", StudyResults.class, RESULTS, ExercisesOnStudies::populations),
        Exercise.ofNumber(
            "9.2",
            () -> Math.ceil(Math.log(99 * 2 / 0.05) / Math.log(2)),
            0,
            "Count the pairs that a question needs before you run the study.",
            "Work out the corrected p-value for one n after another, until it is 0.05 or less."),
        Exercise.of("9.3", StudyResults.class, RESULTS, ExercisesOnStudies::twoRules),
        Exercise.ofNumber(
            "10.1",
            () ->
                (double)
                    Published.hga().stream()
                        .filter(row -> Catalogue.names("thesis-job-shops").contains(row.instance()))
                        .filter(
                            row ->
                                Hybh.create().solve(Catalogue.instance(row.instance())).makespan()
                                    == row.publishedHybh())
                        .count(),
            0,
            "The means agree far better than the single values do.",
            "Count the rows of the job shops' table in which the two HybH columns are equal."),
        below(
            "10.2",
            () -> Catalogue.instance("orb03"),
            1050,
            "So 1050 is not the optimum.",
            "Use a method that has no ceiling."),
        below(
            "10.3",
            () -> Catalogue.instance("ta003").asGeneral(),
            1081,
            "Somewhere in it, one job overtakes another.",
            "Use a search that lets jobs overtake, and give it longer."));
  }

  private static Exercise below(
      String number, Supplier<Shop> shop, double limit, String praise, String advice) {
    return Exercise.ofSchedule(
        number, shop, schedule -> Verdict.atMost(schedule, Math.nextDown(limit), praise, advice));
  }

  private static Verdict populations(StudyResults answer) {
    if (!answer.isComplete()) {
      return Verdict.wrong("The study is not complete: " + answer.status() + ".");
    }
    List<Result> results = answer.runs().stream().map(StudyRun::result).toList();
    Shop la26 = Catalogue.instance("la26");
    if (!results.stream()
        .allMatch(result -> result.solver().equals("hga") && result.shop().equals(la26))) {
      return Verdict.wrong("Run only hga(), and only on la26.");
    }
    for (String size : List.of("10", "50", "200")) {
      long seeds =
          results.stream()
              .filter(result -> size.equals(result.settings().get("population")))
              .map(Result::seed)
              .distinct()
              .count();
      if (seeds < 10) {
        return Verdict.wrong(
            "A population of "
                + size
                + " ran with "
                + Words.count(seeds, "seed")
                + ", and needs at least 10.");
      }
    }
    return Verdict.right("Now ask wilcoxon() whether the boxes really differ.");
  }

  private static Verdict twoRules(StudyResults answer) {
    if (answer.groups().size() != 2
        || !answer.runs().stream().allMatch(run -> run.result().settings().containsKey("rule"))) {
      return Verdict.wrong("The study must have two dispatching rules, and nothing else.");
    }
    String verdict = answer.wilcoxon().stringColumn("verdict").get(0);
    return List.of("better", "worse").contains(verdict)
        ? Verdict.right("That difference is unlikely to be luck.")
        : Verdict.wrong("The verdict is \"" + verdict + "\". What gives a rule more pairs?");
  }
}
