package shoplab.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import shoplab.model.InputException;
import shoplab.model.internal.Words;
import tech.tablesaw.api.Table;

/**
 * The tests between a study's groups. A block gives each group one figure, however many runs lie
 * behind it, and a block that lacks a group is left out.
 */
final class Significance {
  private static final double LEVEL = 0.05;

  private final List<String> groups;
  private final List<double[]> blocks;
  private final String figure;
  private final String scope;

  private record Pair(int first, int second) {}

  Significance(StudyResults results, boolean pairedBySeed) {
    Map<String, List<StudyRun>> runs = new LinkedHashMap<>(results.groups());
    boolean bySeed =
        pairedBySeed || results.runs().stream().map(StudyRun::instance).distinct().count() == 1;
    Set<String> leftOut = results.allGroups().keySet();
    if (bySeed) {
      runs.replaceAll((group, all) -> all.stream().filter(run -> run.seed().isPresent()).toList());
      runs.values().removeIf(List::isEmpty);
    }
    leftOut.removeAll(runs.keySet());
    groups = List.copyOf(runs.keySet());
    List<List<Cell>> whole =
        Cell.blocks(runs, bySeed).stream().filter(block -> block.size() == groups.size()).toList();
    boolean gaps = whole.stream().allMatch(block -> Double.isFinite(block.get(0).meanGap()));
    ToDoubleFunction<Cell> score = gaps ? Cell::meanGap : Cell::mean;
    blocks = whole.stream().map(block -> block.stream().mapToDouble(score).toArray()).toList();
    figure = gaps ? "%GAP" : results.objective().toString();
    scope =
        (bySeed ? "paired by instance and seed" : "paired by instance")
            + (leftOut.isEmpty()
                ? ""
                : "; left out for lack of "
                    + (bySeed ? "seeded " : "")
                    + "results: "
                    + String.join(", ", leftOut));
    if (groups.size() < 2 || blocks.size() < 2) {
      throw new InputException(
          "A test needs at least 2 solvers and 2 instances or seeds that they all have results for. Here are "
              + groups.size()
              + " and "
              + blocks.size()
              + " ("
              + Words.oneLine(scope)
              + ").");
    }
  }

  Table allPairs() {
    return wilcoxon(
        IntStream.range(0, groups.size())
            .boxed()
            .flatMap(a -> IntStream.range(a + 1, groups.size()).mapToObj(b -> new Pair(a, b)))
            .toList());
  }

  Table against(String control) {
    int index =
        IntStream.range(0, groups.size())
            .filter(i -> groups.get(i).equalsIgnoreCase(control.strip()))
            .findFirst()
            .orElseThrow(() -> new InputException(Words.unknown("solver", control, groups)));
    return wilcoxon(
        IntStream.range(0, groups.size())
            .filter(i -> i != index)
            .mapToObj(i -> new Pair(i, index))
            .toList());
  }

  Table friedman() {
    return new Columns<>(List.of(Statistics.friedman(blocks)))
        .count("solvers", test -> groups.size())
        .count("blocks", test -> blocks.size())
        .rounded("chi-squared", 3, Statistics.RankSums::statistic)
        .count("degrees of freedom", test -> groups.size() - 1L)
        .number("p", test -> digits(test.p()))
        .table(
            "Friedman test of "
                + (groups.size() > 4
                    ? groups.get(0) + " to " + groups.get(groups.size() - 1)
                    : String.join(", ", groups))
                + "; "
                + scope);
  }

  private Table wilcoxon(List<Pair> pairs) {
    List<Statistics.SignedRank> tests =
        pairs.stream().map(pair -> Statistics.wilcoxon(differences(pair))).toList();
    double[] holm = Statistics.holm(tests.stream().mapToDouble(Statistics.SignedRank::p).toArray());
    return new Columns<>(IntStream.range(0, pairs.size()).boxed().toList())
        .text("solver", i -> groups.get(pairs.get(i).first))
        .text("against", i -> groups.get(pairs.get(i).second))
        .count("pairs", i -> blocks.size())
        .count("wins", i -> tests.get(i).below())
        .count("ties", i -> (long) blocks.size() - tests.get(i).below() - tests.get(i).above())
        .count("losses", i -> tests.get(i).above())
        .rounded(
            figure + " difference",
            2,
            i -> Statistics.mean(Arrays.stream(differences(pairs.get(i)))))
        .number("W+", i -> tests.get(i).statistic())
        .number("p", i -> digits(tests.get(i).p()))
        .number("Holm p", i -> digits(holm[i]))
        .text("verdict", i -> verdict(tests.get(i), holm[i], pairs.size()))
        .table("Wilcoxon signed-rank tests at the 5% level, " + scope);
  }

  private double[] differences(Pair pair) {
    return blocks.stream().mapToDouble(block -> block[pair.first] - block[pair.second]).toArray();
  }

  private String verdict(Statistics.SignedRank test, double corrected, int tests) {
    if (corrected <= LEVEL) {
      double untied = test.below() + test.above();
      return test.statistic() < untied * (untied + 1) / 4 ? "better" : "worse";
    }
    double leastPossible = tests * 2 / Math.pow(2, blocks.size());
    return leastPossible > LEVEL ? "too few pairs to tell" : "no difference shown";
  }

  private static double digits(double p) {
    return BigDecimal.valueOf(p).round(new MathContext(4)).doubleValue();
  }
}
