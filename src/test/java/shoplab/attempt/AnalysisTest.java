package shoplab.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static shoplab.TestShops.EXAMPLE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shoplab.model.Shop;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Rule;
import shoplab.solve.dispatch.Scheme;

class AnalysisTest {
  private static final Analysis START = Attempt.from(EXAMPLE).jobOrder("J2 J3 J1").analysis();

  @Test
  void gapsBlocksAndSlackOfTheExample() {
    assertThat(START.idleGaps())
        .extracting(gap -> gap.machine() + " " + gap.from() + " " + gap.length())
        .containsExactly(
            "M1 15.0 11.0",
            "M2 8.0 7.0",
            "M2 35.0 50.0",
            "M3 0.0 8.0",
            "M3 26.0 9.0",
            "M3 44.0 20.0");
    assertThat(START.blocks())
        .extracting(block -> block.operations().toString())
        .containsExactly("[J3.1]", "[J3.2]", "[J3.3, J1.1]", "[J1.2]", "[J1.3]");
    assertThat(START.slack())
        .extracting(Analysis.Room::slack)
        .containsExactly(0.0, 0.0, 0.0, 11.0, 20.0, 20.0, 0.0, 0.0, 0.0);
    assertThat(START.slack().get(0).waiting()).isEqualTo(48);
    assertThat(START.poorJobs())
        .extracting(poor -> poor.job() + " " + poor.value())
        .containsExactly("J1 97.0", "J1 49.0", "J2 44.0", "J1 48.0", "J2 0.0");
    assertThat(START.graph().summary())
        .isEqualTo("Longest path, 97: J3.1 > J3.2 > J3.3 > J1.1 > J1.2 > J1.3");
  }

  @Test
  void theChainBehindAnOperation() {
    assertThat(START.explain("J1.2").sentences())
        .containsExactly(
            "J1.2 starts at 64, when its job's J1.1 ends on M1.",
            "J1.1 starts at 48, when J3.3 frees M1. Its job has been ready since 0.",
            "J3.3 starts at 26, when its job's J3.2 ends on M3.",
            "J3.2 starts at 8, when its job's J3.1 ends on M2.",
            "J3.1 starts at 0, as early as anything can.");
    assertThat(Attempt.of(START.schedule()).delay("J1.3", 3).explain("J1.3"))
        .hasToString("J1.3 starts at 88, but waits for nothing: it could start at 85.");
  }

  @Test
  void theFourClasses() {
    assertThat(START.summary()).contains("active, but not non-delay");
    assertThat(Attempt.of(START.schedule()).delay("J1.3", 1).analysis().summary())
        .contains("not semi-active");
    assertThat(Attempt.from(EXAMPLE).sequence("J1 J1 J1 J2 J2 J2 J3 J3 J3").analysis().summary())
        .contains("semi-active, but not active");
    assertThat(Analysis.of(Dispatcher.of(Rule.SPT).solve(EXAMPLE).schedule()).summary())
        .contains("is non-delay");
  }

  @Property(seed = "33", tries = 40)
  void theSchemesGiveTheirClasses(@ForAll long seed, @ForAll boolean open) {
    Shop shop = open ? Shop.random(5, 4, seed).asOpen() : Shop.random(5, 4, seed);
    assertThat(Analysis.of(Dispatcher.of(Rule.LPT).solve(shop).schedule()).isNonDelay()).isTrue();
    assertThat(
            Analysis.of(
                    Dispatcher.of(Rule.LPT)
                        .scheme(Scheme.ACTIVE)
                        .solve(shop.asGeneral())
                        .schedule())
                .isActive())
        .isTrue();
  }
}
