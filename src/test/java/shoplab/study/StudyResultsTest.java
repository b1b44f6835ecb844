package shoplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shoplab.io.TableFiles;
import shoplab.model.Criterion;
import shoplab.model.Shop;
import shoplab.solve.Solver;
import tech.tablesaw.api.Table;

/** The shops have one operation, so a solver's makespan is the optimum plus its delay. */
class StudyResultsTest {
  private static final Solver PROMPT = new Own("prompt", Own.FORWARDS::solve);
  private static final Solver EARLY = Probe.late("early", 0, 10, 20, 1, 2, 3, 4);
  private static final Solver LATE = Probe.late("late", 30, 30, 60, 11, 22, 33, 44);

  private static Study of(int... optima) {
    return Study.create()
        .instances(
            IntStream.of(optima)
                .mapToObj(time -> Shop.parse("J1: M1 " + time).named("t" + time))
                .toList())
        .seeds(3);
  }

  private static List<String> rows(Table table, String... columns) {
    return table.selectColumns(columns).write().toString("csv").lines().skip(1).toList();
  }

  @Test
  void summarisesEachInstanceAndThenAllAlike() {
    StudyResults results = of(100, 200).solvers(LATE, EARLY, PROMPT).run();
    assertThat(
            rows(
                results.where("instance", "t200").byInstance(),
                "solver",
                "runs",
                "best",
                "mean",
                "deviation",
                "best %GAP",
                "mean %GAP",
                "optimum hits",
                "rank"))
        .containsExactly(
            "late,3,230.0,240.0,17.32,15.0,20.0,0,3.0",
            "early,3,200.0,210.0,10.0,0.0,5.0,1,2.0",
            "prompt,1,200.0,200.0,,0.0,0.0,1,1.0");
    assertThat(
            rows(
                results.summary(),
                "solver",
                "runs",
                "best %GAP",
                "mean %GAP",
                "deviation",
                "optimum hits",
                "mean rank"))
        .containsExactly(
            "prompt,2,0.0,0.0,,2,1.0", "early,6,0.0,7.5,7.5,2,2.0", "late,6,22.5,30.0,12.99,0,3.0");
    assertThat(rows(results.bestValues(), "instance", "late", "early"))
        .containsExactly("t100,130.0,100.0", "t200,230.0,200.0");
    assertThat(rows(results.meanValues(), "late")).containsExactly("140.0", "240.0");
  }

  @Test
  void aSolverGainsNothingByFailingOnAHardInstance() {
    Solver picky =
        new Own("picky", shop -> shop.name().equals("t100") ? null : Own.FORWARDS.solve(shop));
    Table summary = of(100, 200).solvers(EARLY, picky).run().summary();
    assertThat(summary.name()).endsWith("1 failed; over the 1 instance with results from all");
    assertThat(rows(summary, "solver", "failed", "mean %GAP"))
        .containsExactly("picky,1,0.0", "early,0,5.0");
  }

  @Test
  void aPairIsAnInstanceHoweverManySeedsLieBehindIt() {
    StudyResults results = of(10, 20, 30, 40, 50, 60, 70).solvers(EARLY, LATE, PROMPT).run();
    assertThat(
            rows(
                results.wilcoxon(),
                "solver",
                "against",
                "pairs",
                "wins",
                "losses",
                "W+",
                "p",
                "Holm p",
                "verdict"))
        .containsExactly(
            "early,late,7,7,0,0.0,0.01563,0.04688,better",
            "early,prompt,7,0,7,28.0,0.01563,0.04688,worse",
            "late,prompt,7,0,7,28.0,0.01563,0.04688,worse");
    assertThat(rows(results.wilcoxon("late"), "solver", "Holm p"))
        .containsExactly("early,0.03125", "prompt,0.03125");
    // The same order in all 7 blocks of 3 gives 7 * (3 - 1), and p = exp(-14 / 2).
    assertThat(results.friedman().doubleColumn("chi-squared").get(0)).isEqualTo(14);
    assertThat(results.friedman().doubleColumn("p").get(0)).isCloseTo(Math.exp(-7), within(1e-7));
  }

  @Test
  void saysWhenNoOutcomeCouldHaveBeenSignificant() {
    StudyResults results = of(10, 20, 30).solvers(EARLY, LATE, PROMPT).run();
    assertThat(results.wilcoxon().stringColumn("verdict").asSet())
        .containsExactly("too few pairs to tell");
    Table bySeed = results.pairedBySeed().wilcoxon();
    assertThat(bySeed.name())
        .endsWith("paired by instance and seed; left out for lack of seeded results: prompt");
    assertThat(rows(bySeed, "solver", "against", "pairs", "verdict"))
        .containsExactly("early,late,9,better");
  }

  @Test
  void oneInstanceIsPairedBySeedAndOnePassSolversCannotBeTestedOnIt() {
    assertThat(rows(of(100).seeds(7).solvers(EARLY, LATE).run().wilcoxon(), "pairs", "p"))
        .containsExactly("7,0.01563");
    assertThatThrownBy(() -> of(100).solvers(EARLY, PROMPT).run().wilcoxon())
        .hasMessageStartingWith("A test needs at least 2 solvers");
  }

  @Test
  void equalSolversTie() {
    StudyResults results = of(10, 20, 30, 40, 50, 60).solvers(EARLY, EARLY).run();
    assertThat(rows(results.wilcoxon(), "ties", "p", "verdict"))
        .containsExactly("6,1.0,no difference shown");
    assertThat(rows(results.friedman(), "chi-squared", "p")).containsExactly("0.0,1.0");
    assertThat(rows(results.summary(), "mean rank")).containsExactly("1.5", "1.5");
  }

  @Test
  void testsValuesWhereAReferenceOfZeroLeavesNoGap() {
    List<Shop> due =
        Stream.of(100, 200).map(time -> Shop.parse("J1: M1 " + time).withDueDates(1)).toList();
    StudyResults results =
        Study.create()
            .instances(due)
            .solvers(EARLY, LATE)
            .seeds(3)
            .objective(Criterion.TOTAL_TARDINESS)
            .run();
    assertThat(results.table().column("%GAP").countMissing()).isEqualTo(12);
    assertThat(rows(results.wilcoxon(), "wins", "total tardiness difference"))
        .containsExactly("2,-30.0");
  }

  @Test
  void mistypedNamesListTheChoices() {
    StudyResults results = of(10, 20).solvers(EARLY, LATE).run();
    assertThatThrownBy(() -> results.by("rate"))
        .hasMessage("There is no column \"rate\". Choose from: solver.");
    assertThatThrownBy(() -> results.where("instance", "t3"))
        .hasMessage("There is no instance \"t3\". Choose from: t10, t20.");
    assertThatThrownBy(() -> results.wilcoxon("erly"))
        .hasMessage("There is no solver \"erly\". Choose from: early, late.");
  }

  @Test
  void namesReachLatexAsText() {
    Table table = of(10).solver("50% \"a_b\" $(x) \\input{y}", EARLY).run().byInstance();
    assertThat(TableFiles.latex(table))
        .contains("50\\%", "a\\_b", "\\$(x)", "\\textbackslash{}input\\{y\\}")
        .doesNotContain("\\input");
  }
}
