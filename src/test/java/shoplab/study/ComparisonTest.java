package shoplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shoplab.study.Own.BACKWARDS;
import static shoplab.study.Own.FORWARDS;

import java.util.List;
import org.junit.jupiter.api.Test;
import shoplab.io.Catalogue;
import shoplab.model.Criterion;
import shoplab.model.Shop;
import shoplab.solve.Solver;
import tech.tablesaw.api.Table;

class ComparisonTest {
  /** Forwards takes 8, which is optimal, and backwards 11. */
  private static final Shop LINE = Shop.parse("J1: A 1, B 4\nJ2: A 4, B 3").named("line");

  /** Forwards takes 10 and backwards 10; the optimum is 6. */
  private static final Shop CROSS = Shop.parse("J1: A 3, B 2\nJ2: B 4, A 1").named("cross");

  @Test
  void isATableWhoseReferenceSaysWhatItIs() {
    Table table = Comparison.of(List.of(LINE, CROSS), FORWARDS, BACKWARDS);
    assertThat(table.columnNames())
        .containsExactly(
            "instance", "solver", "makespan", "reference", "reference is", "%GAP", "seconds");
    assertThat(table.doubleColumn("makespan").asList()).containsExactly(8.0, 11.0, 10.0, 10.0);
    assertThat(table.doubleColumn("%GAP").asList()).containsExactly(0.0, 37.5, 0.0, 0.0);
    assertThat(table.stringColumn("reference is").asList())
        .containsExactly("optimum", "optimum", "best found", "best found");
  }

  @Test
  void usesTheCatalogueOnlyForItsOwnShopsAndTheMakespan() {
    Comparison bundled = Comparison.of(Catalogue.instances("ft06", "ta41"), FORWARDS);
    assertThat(bundled.reference("ft06")).isEqualTo(new Reference(55, Reference.Kind.OPTIMUM));
    assertThat(bundled.reference("ta41").kind()).isEqualTo(Reference.Kind.BEST_KNOWN);
    assertThat(Comparison.of(List.of(CROSS.named("ft06")), FORWARDS).reference("ft06"))
        .isEqualTo(new Reference(10, Reference.Kind.BEST_FOUND));
    assertThat(
            Comparison.of(Catalogue.instances("ft06"), Criterion.TOTAL_COMPLETION, FORWARDS)
                .reference("ft06")
                .kind())
        .isEqualTo(Reference.Kind.BEST_FOUND);
  }

  @Test
  void turnsWideWithMeans() {
    Comparison comparison = Comparison.of(List.of(LINE, CROSS), FORWARDS, BACKWARDS);
    assertThat(comparison.values().doubleColumn("backwards").asList()).containsExactly(11.0, 10.0);
    assertThat(comparison.gaps().stringColumn("instance").asList())
        .containsExactly("line", "cross", "mean");
    assertThat(comparison.gaps().doubleColumn("backwards").asList())
        .containsExactly(37.5, 0.0, 18.75);
    assertThat(comparison.result("line", "backwards").makespan()).isEqualTo(11);
    assertThatThrownBy(() -> comparison.result("line", "up"))
        .hasMessage("There is no solver \"up\". Choose from: forwards, backwards.");
  }

  @Test
  void leavesTheGapToZeroBlank() {
    Comparison comparison =
        Comparison.of(List.of(LINE.withDueDates(1.2)), Criterion.TARDY_JOBS, FORWARDS, BACKWARDS);
    assertThat(comparison.doubleColumn("tardy jobs").asList()).containsExactly(0.0, 1.0);
    assertThat(comparison.doubleColumn("%GAP").countMissing()).isEqualTo(2);
  }

  @Test
  void tellsNamesakesApart() {
    Comparison comparison =
        Comparison.of(
            List.of(LINE, LINE), FORWARDS, FORWARDS, new Own("Instance", FORWARDS::solve));
    assertThat(comparison.instances()).containsExactly("line", "line #2");
    assertThat(comparison.gaps().columnNames())
        .containsExactly("instance", "forwards", "forwards #2", "Instance #2");
  }

  @Test
  void anInterruptKeepsOnlyTheFinishedRows() {
    Solver stopped =
        shop -> {
          Thread.currentThread().interrupt();
          return FORWARDS.solve(shop);
        };
    Comparison comparison = Comparison.of(List.of(LINE, CROSS), BACKWARDS, stopped);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(comparison.name()).endsWith("(interrupted)");
    assertThat(comparison.stringColumn("solver").asList()).containsExactly("backwards");
  }

  @Test
  void refusesWhatCannotBeCompared() {
    assertThatThrownBy(() -> Comparison.of(List.of(LINE)))
        .hasMessageStartingWith("There is no solver");
    assertThatThrownBy(() -> Comparison.of(List.of(), FORWARDS))
        .hasMessageStartingWith("There is no instance");
    assertThatThrownBy(() -> Comparison.of(List.of(LINE), Criterion.TOTAL_TARDINESS, FORWARDS))
        .hasMessageStartingWith("\"line\" has no due dates");
    assertThatThrownBy(() -> Comparison.of(List.of(LINE), shop -> FORWARDS.solve(CROSS)))
        .hasMessage("custom returned no schedule of \"line\", the shop that it was given.");
  }
}
