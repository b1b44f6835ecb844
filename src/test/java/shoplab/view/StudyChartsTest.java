package shoplab.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shoplab.io.Catalogue;
import shoplab.model.Criterion;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.internal.Words;
import shoplab.solve.Improvement;
import shoplab.solve.Result;
import shoplab.solve.Solver;
import shoplab.solve.dispatch.Hybh;
import shoplab.solve.genetic.Genetic;
import shoplab.study.Comparison;
import shoplab.study.Study;
import shoplab.study.StudyResults;
import shoplab.view.internal.Mark;
import shoplab.view.internal.Mark.Box;
import shoplab.view.internal.Mark.Join;
import shoplab.view.internal.Mark.Point;
import shoplab.view.internal.Mark.Series;
import shoplab.view.internal.Plot;

class StudyChartsTest {
  private static final Shop ONE = Shop.parse("J1: M1 100").named("one");
  private static final StudyResults GRID =
      Study.create()
          .instances("ft06", "la02")
          .solvers(Genetic.create().population(6), Hybh.create())
          .vary("crossoverRate", 0.2, 0.9)
          .vary("mutationRate", 0.01, 0.1, 0.3)
          .seeds(2)
          .iterations(4)
          .run();

  /** A solver of ONE that finds 150 after 1 second and 100 + delay after 4, of its 8. */
  private static Solver late(int delay) {
    return shop ->
        Result.builder("late", Schedule.of(shop, new long[] {delay}, new int[] {0}))
            .history(List.of(new Improvement(0, 1, 150), new Improvement(3, 4, 100 + delay)))
            .iterations(6)
            .seconds(8)
            .build();
  }

  private static <M extends Mark> List<M> marks(Plot plot, Class<M> type) {
    return plot.marks().stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Test
  void aReportOfMoreSettingsThanABoxPlotHoldsIsStillWritten(@TempDir Path folder) {
    StudyResults wide =
        Study.create()
            .instances("example")
            .solvers(Genetic.hga().population(2).generations(0))
            .varyInSteps("crossoverRate", 0.01, 0.6, 0.01)
            .run();
    assertThat(Export.write(wide, folder.resolve("report.html")))
        .content()
        .contains("No box plot is drawn for 60 solvers", "crossoverRate=0.6");
  }

  private static List<Point> steps(Chart chart, int series) {
    return marks(chart.plot(), Series.class).stream()
        .filter(line -> line.join() == Join.STEPS)
        .toList()
        .get(series)
        .points();
  }

  @Test
  void aComparisonsBarsAreItsGaps() {
    Plot many = StudyViews.bars(Comparison.of(Catalogue.instances("ft06", "la01"), Hybh.create()));
    assertThat(many.title()).isEqualTo("%GAP to the optimum");
    assertThat(marks(many, Box.class))
        .extracting(Box::high)
        .containsExactly(700.0 / 55, 3400.0 / 666);
    Plot one = StudyViews.bars(Comparison.of(List.of(ONE), late(5), late(26)));
    assertThat(one.title()).isEqualTo("%GAP to the best found on one");
    assertThat(one.x().names()).containsExactly("custom", "custom #2");
    assertThat(marks(one, Box.class)).extracting(Box::high).containsExactly(0.0, 20.0);
  }

  @Test
  void whereAReferenceIsZeroTheBarsAreValues() {
    Plot plot =
        StudyViews.bars(
            Comparison.of(
                List.of(ONE.withDueDates(1)), Criterion.TOTAL_TARDINESS, late(0), late(7)));
    assertThat(plot.title()).isEqualTo("Total tardiness on one");
    assertThat(marks(plot, Box.class)).extracting(Box::high).containsExactly(0.0, 7.0);
  }

  @Test
  void aHeatMapsCellIsTheMeanGapAtItsRowAndColumn() {
    Plot plot = StudyCharts.heatMap(GRID, "crossover rate", "mutationRate").plot();
    assertThat(plot.y().names()).containsExactly("0.2", "0.9");
    assertThat(plot.x().names()).containsExactly("0.01", "0.1", "0.3");
    double mean =
        GRID.where("crossoverRate", 0.9)
            .where("mutationRate", 0.01)
            .table()
            .doubleColumn("%GAP")
            .mean();
    assertThat(marks(plot, Box.class)).hasSize(6);
    assertThat(marks(plot, Box.class).get(3).hover())
        .isEqualTo("crossover rate 0.9\nmutation rate 0.01\nmean %GAP " + Words.number(mean, 2));
  }

  @Test
  void boxesAndBarsFollowTheGroups() {
    assertThat(StudyCharts.boxPlot(GRID.by("crossoverRate")).plot().y().names())
        .containsExactly("crossoverRate=0.2", "crossoverRate=0.9", "hybh");
    assertThat(
            marks(StudyCharts.gapByInstance(GRID.where("solver", "hybh")).plot(), Box.class)
                .get(0)
                .high())
        .isEqualTo(700.0 / 55);
    assertThat(marks(StudyCharts.gapByInstance(GRID).plot(), Box.class)).hasSize(2 * 7);
  }

  @Test
  void curvesFollowTheHistories() {
    StudyResults results =
        Study.create().instances(ONE).solver("exact", late(0)).solver("near", late(5)).run();
    assertThat(steps(StudyCharts.convergenceByIteration(results), 1))
        .extracting(Point::y)
        .containsExactly(50.0, 50.0, 50.0, 5.0, 5.0, 5.0, 5.0);
    assertThat(steps(StudyCharts.convergence(results), 0))
        .allMatch(point -> point.y() == (point.x() < 4 ? 50 : 0))
        .last()
        .extracting(Point::x)
        .isEqualTo(8.0);
    assertThat(steps(StudyCharts.timeToTarget(results, 0), 0))
        .extracting(Point::x, Point::y)
        .containsExactly(tuple(1.0, 0.0), tuple(4.0, 100.0), tuple(8.0, 100.0));
    assertThat(steps(StudyCharts.timeToTarget(results, 4.9), 1))
        .extracting(Point::y)
        .containsOnly(0.0);
    assertThat(steps(StudyCharts.timeToTarget(results, 5), 1)).extracting(Point::y).endsWith(100.0);
  }

  @Test
  void oneSlowStartDoesNotHideTheOtherRunsCurve() {
    Solver slow = shop -> Result.builder("slow", late(0).solve(shop).schedule()).seconds(8).build();
    StudyResults results =
        Study.create()
            .instances(Collections.nCopies(7, ONE))
            .instances(ONE.named("cold"))
            .solvers(shop -> (shop.name().equals("cold") ? slow : late(0)).solve(shop))
            .run();
    assertThat(steps(StudyCharts.convergence(results), 0).get(0))
        .extracting(Point::x, Point::y)
        .containsExactly(1.0, 50.0);
  }

  @Test
  void saysWhatCannotBeDrawn() {
    StudyResults failed = Study.create().instances(ONE).solvers(shop -> null).run();
    assertThatThrownBy(() -> StudyCharts.boxPlot(failed))
        .hasMessage("There is nothing to draw: 0 of 1 run finished, 1 failed.");
    assertThatThrownBy(() -> StudyCharts.heatMap(GRID, "population", "mutationRate"))
        .hasMessageContaining("Choose from: crossoverRate, mutationRate");
    assertThatThrownBy(() -> StudyCharts.heatMap(GRID, "mutationRate", "mutationRate"))
        .hasMessageContaining("two different settings");
    assertThatThrownBy(() -> StudyCharts.timeToTarget(GRID, -1)).hasMessageContaining("not -1");
    StudyResults crowd =
        Study.create()
            .instances(ONE)
            .solvers(Genetic.hga())
            .varyInSteps("population", 4, 20, 1)
            .run();
    assertThatThrownBy(() -> StudyCharts.convergence(crowd))
        .hasMessageContaining("results.by(\"population\")");
  }
}
