package shoplab.solve.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static shoplab.TestShops.EXAMPLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shoplab.TestShops;
import shoplab.model.Criterion;
import shoplab.model.Routing;
import shoplab.model.Schedule;
import shoplab.model.Shop;
import shoplab.model.ShopBuilder;
import shoplab.solve.Setting;
import shoplab.solve.auto.Solvers;

class DispatcherTest {
  @Property(seed = "11", tries = 120)
  void everyMethodIsFeasibleAndAboveTheBound(@ForAll TestShops.Kind kind, @ForAll long seed) {
    Shop shop = TestShops.awkward(kind, seed, 6, 4);
    List<Schedule> schedules = new ArrayList<>();
    for (Scheme scheme : Scheme.values()) {
      Rule.all()
          .forEach(
              rule -> schedules.add(Dispatcher.of(rule).scheme(scheme).solve(shop).schedule()));
      schedules.add(Dispatcher.ibh().scheme(scheme).trace(shop).schedule());
    }
    schedules.add(Hybh.create().trace(shop).schedule());
    int[] reversed =
        IntStream.range(0, shop.jobs().size()).map(j -> shop.jobs().size() - 1 - j).toArray();
    Arrays.stream(Decoding.values())
        .forEach(decoding -> schedules.add(decoding.decode(shop, reversed)));
    if (shop.routing() == Routing.GENERAL) {
      schedules.add(Rounds.of(Rule.CR).rotate(1).solve(shop).schedule());
    }
    for (Schedule schedule : schedules) {
      assertThat(schedule.violations()).isEmpty();
      assertThat(schedule.makespan()).isGreaterThanOrEqualTo(shop.lowerBound());
    }
  }

  @Property(seed = "12", tries = 40)
  void oneMachineHoldsTheTextbookResults(@ForAll long seed) {
    Random random = new Random(seed);
    ShopBuilder builder = Shop.builder();
    for (int j = 0; j < 6; j++) {
      builder
          .job("J" + j)
          .due(random.nextInt(40))
          .weight(1 + random.nextInt(5))
          .operation("M", random.nextInt(120) / 10.0);
    }
    Shop shop = builder.build();
    Map.of(
            Rule.SPT,
            Criterion.TOTAL_COMPLETION,
            Rule.WSPT,
            Criterion.WEIGHTED_COMPLETION,
            Rule.EDD,
            Criterion.MAX_LATENESS)
        .forEach(
            (rule, criterion) -> {
              double found = Dispatcher.of(rule).solve(shop).schedule().value(criterion);
              assertThat(found)
                  .isEqualTo(TestShops.optimum(shop, criterion))
                  .isCloseTo(criterion.lowerBound(shop), within(1e-9));
            });
  }

  @Test
  void equalRatiosOfDecimalsTie() {
    Shop shop =
        Shop.parse("A: M1 0.1, M2 0.2; B: M1 0.7, M2 1.4; C: M1 1.1, M2 2.2; D: M1 0.3, M2 0.6");
    assertThat(Dispatcher.of(Rule.IVAL).solve(shop).schedule().order(shop.machine("M1")))
        .hasToString("[A.1, B.1, C.1, D.1]");
  }

  @Test
  void atcMovesFromSlackToWeightedTime() {
    Shop shop = Shop.parse("Short (due 100): M 2; Urgent (due 10): M 10");
    assertThat(Dispatcher.of(Rule.atc(0.5)).solve(shop).schedule().slot("Urgent.1").start())
        .isZero();
    assertThat(Dispatcher.of(Rule.atc(100)).solve(shop).schedule().slot("Short.1").start())
        .isZero();
  }

  @Test
  void aUsersRuleMatchesTheBuiltInOne() {
    Shop shop = Shop.random(8, 5, 3);
    Dispatcher mine = Dispatcher.of(Rule.of("mine", c -> c.time() - c.remainingWork()));
    assertThat(mine.solve(shop).schedule())
        .isEqualTo(Dispatcher.of(Rule.LRM).solve(shop).schedule());
    assertThat(mine.settings()).containsEntry("rule", Setting.CUSTOM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spt/active",
        "ibh",
        "ibh/lekin",
        "lpt/insertion+swap",
        "atc(1.5)/non-delay",
        "mp(J2,J1)/active"
      })
  void namesReadBack(String name) {
    assertThat(Solvers.named(name).name()).isEqualTo(name);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Dispatcher.of(Rule.FIFO).swap().solve(EXAMPLE))
        .hasMessageContaining("do not depend on time");
    assertThatThrownBy(() -> Dispatcher.of(Rule.of("bad", c -> Double.NaN)).solve(EXAMPLE))
        .hasMessageContaining("\"bad\" gave NaN for J1.1 on M1");
    assertThatThrownBy(() -> Dispatcher.of(Rule.manual("J9")).solve(EXAMPLE))
        .hasMessageContaining("no job \"J9\"");
    assertThatThrownBy(() -> Decoding.FJB.decode(EXAMPLE, "J1", "J2"))
        .hasMessage("The job order leaves out J3.");
    assertThatThrownBy(() -> Decoding.FJB.decode(EXAMPLE, "J1", "J1", "J2"))
        .hasMessage("The job order has J1 twice.");
    assertThatThrownBy(() -> Solvers.named("spt/activ"))
        .hasMessageContaining("no scheme \"activ\". Choose from: active, insertion");
  }
}
