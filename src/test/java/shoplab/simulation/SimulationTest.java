package shoplab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shoplab.TestShops;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.Slot;
import shoplab.solve.dispatch.Dispatcher;
import shoplab.solve.dispatch.Rule;

class SimulationTest {
  private static final Schedule TWINS =
      Dispatcher.of(Rule.SPT).solve(Shop.parse("A: X 10; B: Y 10; C: Z 1")).schedule();

  @Test
  void theLargerOfTwoUniformTimes() {
    Simulation simulation = Simulation.of(TWINS, Distribution.uniform(0.3), 40_000, 1);
    assertThat(simulation.mean()).isCloseTo(7 + 6 * 2.0 / 3, within(0.03));
    assertThat(simulation.deviation()).isCloseTo(6 / Math.sqrt(18), within(0.03));
    assertThat(simulation.percentWithin(10)).isCloseTo(25, within(1.0));
    assertThat(simulation.percentile(25)).isCloseTo(10, within(0.06));
    assertThat(simulation.criticality().get(0).percentCritical()).isCloseTo(50, within(1.0));
    assertThat(simulation.criticality().get(2).percentCritical()).isZero();
  }

  @Test
  void builtInDistributionsKeepTheMean() {
    for (Distribution each :
        List.of(
            Distribution.triangular(1),
            Distribution.normal(0.3),
            Distribution.lognormal(0.5),
            Distribution.exponential())) {
      Random random = new Random(5);
      assertThat(
              IntStream.range(0, 100_000)
                  .mapToDouble(k -> each.draw(10, random))
                  .average()
                  .orElseThrow())
          .isCloseTo(10, within(0.1));
    }
  }

  @Property(seed = "41", tries = 60)
  void plannedTimesGiveThePlan(@ForAll TestShops.Kind kind, @ForAll long seed) {
    Schedule schedule =
        Dispatcher.of(Rule.LRT).solve(TestShops.awkward(kind, seed, 5, 4)).schedule();
    Simulation simulation = Simulation.of(schedule, Distribution.uniform(0), 2, seed);
    assertThat(simulation.mean()).isCloseTo(schedule.makespan(), within(1e-9));
    assertThat(
            simulation.criticality().stream()
                .filter(row -> row.percentCritical() == 100)
                .map(Simulation.Criticality::operation))
        .containsAll(schedule.criticalPath().stream().map(Slot::operation).toList());
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Distribution.uniform(20))
        .hasMessageContaining("not 20. For 20%, give 0.2.");
    assertThatThrownBy(() -> Simulation.of(TWINS, (time, random) -> -time, 5, 1))
        .hasMessageContaining("gave A.1 the time -10");
    assertThatThrownBy(() -> Simulation.of(TWINS, Distribution.exponential(), 0, 1))
        .hasMessageContaining("not 0");
  }
}
